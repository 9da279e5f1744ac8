import type { ReactNode } from 'react';
import { counted } from '@shared/text/words';
import { Notice } from '@web/components/notice';
import { useLiveUpdates } from '@web/state/live-updates';
import { useClockError } from '@web/state/now';
import { useSession } from '@web/state/session';

export function ServerNotices(): ReactNode {
  const reachable = useLiveUpdates(useSession().id);
  const lead = useClockError();
  return (
    <>
      {!reachable && (
        <Notice tone="failed" title="The server does not answer.">
          Nothing can be released until it does. Your draft is kept, and an alert that is playing will finish.
        </Notice>
      )}
      {lead !== undefined && (
        <Notice tone="warning" title="The clocks disagree.">
          This workstation is {counted(Math.round(Math.abs(lead) / 60_000), 'minute')}{' '}
          {lead > 0 ? 'ahead of' : 'behind'} the server, whose time is shown here and stamps each alert. Decoders drop
          an alert with the wrong time: set both clocks.
        </Notice>
      )}
    </>
  );
}
