import type { ReactNode } from 'react';
import { getAir } from '@shared/api/heard';
import { nameHeard } from '@shared/heard/read-heard';
import { Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';

/** An EOM makes no log entry, so no page is told of it. */
const POLL_MS = 2000;

/** In Review. It only warns: the EOM may have been missed, and her alert may matter more. */
export function AirBusy(): ReactNode {
  const { data, isError, isFetchedAfterMount } = useApi(getAir, {}, { refetchInterval: POLL_MS });
  return (
    isFetchedAfterMount &&
    !isError &&
    data?.onAir && (
      <Notice tone="warning" title="Something else is on the air.">
        {nameHeard(data.onAir.header)}, has not ended. A station that is busy with it may miss yours. Wait for this
        notice to go, or send now if yours cannot wait.
      </Notice>
    )
  );
}
