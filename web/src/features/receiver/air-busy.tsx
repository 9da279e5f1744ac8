import type { ReactNode } from 'react';
import { getAir } from '@shared/api/heard';
import { nameHeard } from '@shared/heard/read-heard';
import { Badge, Notice } from '@web/components/notice';
import { useApi } from '@web/state/api';
import styles from './air-busy.module.css';

/** An EOM makes no log entry, so no page is told of it. */
const POLL_MS = 2000;

/** In Review, just before the confirmation. It only warns: the EOM may have been missed, and her alert may matter more. */
export function AirBusy(): ReactNode {
  const { data, isError, isFetchedAfterMount } = useApi(getAir, {}, { refetchInterval: POLL_MS });
  return (
    isFetchedAfterMount &&
    !isError &&
    data?.onAir && (
      <div className={styles.busy}>
        <Notice tone="warning" title="Something else is on the air.">
          {nameHeard(data.onAir.header)}, has not ended. A station that is busy with it may miss yours. Wait for this
          notice to go, or send now if yours cannot wait.
        </Notice>
        <span aria-hidden className={styles.tag}>
          <Badge tone="warning">The air is busy</Badge>
        </span>
      </div>
    )
  );
}
