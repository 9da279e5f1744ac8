import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { getHealth } from '@shared/api/system';
import { counted } from '@shared/text/words';
import { Notice } from '@web/components/notice';
import { call } from '@web/state/api';
import { useLiveUpdates } from '@web/state/live-updates';
import { useSession } from '@web/state/session';

const CLOCK_TOLERANCE_MS = 60_000;

/** How far this workstation's clock is ahead of the server's, less the time that the answer took to come. */
async function measureClockLead(): Promise<number> {
  const asked = Date.now();
  const server = Date.parse((await call(getHealth, {})).time);
  return server < asked ? asked - server : Math.min(Date.now() - server, 0);
}

export function ServerNotices(): ReactNode {
  const reachable = useLiveUpdates(useSession().id);
  const { data: lead = 0 } = useQuery({ queryKey: ['clock'], queryFn: measureClockLead, refetchInterval: 300_000 });
  return (
    <>
      {!reachable && (
        <Notice tone="failed" title="The server does not answer.">
          Nothing can be released until it does. Your draft is kept, and an alert that is playing will finish.
        </Notice>
      )}
      {Math.abs(lead) > CLOCK_TOLERANCE_MS && (
        <Notice tone="warning" title="The clocks disagree.">
          This workstation is {counted(Math.round(Math.abs(lead) / 60_000), 'minute')}{' '}
          {lead > 0 ? 'ahead of' : 'behind'} the server, which stamps each alert. Decoders drop an alert with the wrong
          time: set both clocks.
        </Notice>
      )}
    </>
  );
}
