import { useEffect, type ReactNode } from 'react';
import { Button } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { Notice } from '@web/components/notice';
import { Time } from '@web/components/time';
import { useNow } from '@web/state/now';
import type { Report } from './ledger';
import { discardReports, retryReports } from './outbox';

/** A report that goes through at once is not worth a word. */
const LATE_REPORT_MS = 2000;

/** Mounted only while there is something to report. */
export function OutboxNotice({ oldest: { alertId, madeAt, title, unheardOf } }: { oldest: Report }): ReactNode {
  const now = useNow(LATE_REPORT_MS / 2).getTime();
  useEffect(() => retryReports(), []);

  function discard(): void {
    discardReports(alertId);
    focusPage();
  }

  if (unheardOf) {
    return (
      <Notice
        tone="warning"
        title="Your agency’s log has no record of an alert from this browser."
        actions={<Button onClick={discard}>It is written down</Button>}
      >
        {title ?? 'An alert'}, <Time at={new Date(madeAt).toISOString()} />. If another agency sent it, let its sender
        sign in here. If an older backup was restored, it cannot be logged: write it down.
      </Notice>
    );
  }
  return (
    now - madeAt > LATE_REPORT_MS && (
      <Notice tone="warning" title="An outcome is not in the log yet.">
        This browser is keeping it, and logs it once the server answers and the sender is signed in.
      </Notice>
    )
  );
}
