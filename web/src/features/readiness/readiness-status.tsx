import type { ReactNode } from 'react';
import { statusOf } from '@shared/api/readiness';
import { StatusLink } from '@web/components/status-link';
import { useHolds } from '@web/state/session';
import { useServerLines } from './use-server-lines';

const POLL_MS = 60_000;

/** In the banner. What would stop an alert is shown to all, and lesser faults to those who can mend them. */
export function ReadinessStatus(): ReactNode {
  const { lines = [] } = useServerLines(POLL_MS);
  const administrator = useHolds(['administrator']);
  const status = statusOf(lines);
  return (
    <div role="status" aria-label="Readiness">
      {status === 'not-ready' && <StatusLink tone="warning">Not ready to send</StatusLink>}
      {status === 'needs-attention' && administrator && <StatusLink tone="info">Check readiness</StatusLink>}
    </div>
  );
}
