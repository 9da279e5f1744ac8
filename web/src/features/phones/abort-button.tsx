import { useState, type ReactNode } from 'react';
import type { Alert } from '@shared/alert/alert';
import { channelsReached } from '@shared/alert/channel-state';
import { retracts } from '@shared/alert/kind';
import { abortAlert } from '@shared/api/alerts';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Row } from '@web/components/layout';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useNow } from '@web/state/now';
import { useHolds } from '@web/state/session';

/** For an alert that no console plays. One that plays is aborted from its bar, on every channel. */
export function AbortButton({ alert }: { alert: Alert }): ReactNode {
  const { id, draft, state, deliveries, requested, expiresAt } = alert;
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const abort = useAction(abortAlert, close);
  const live = draft.mode === 'live';
  const mayAct = useHolds(['originator']) || !live;
  const unexpired = new Date(expiresAt) > useNow(10_000);
  const running = state.status === 'not-for-stations' && unexpired && channelsReached(alert).length > 0;
  // A retraction that was wrong is corrected, which tells people so.
  if (!mayAct || !running || retracts(draft.follows?.kind) || deliveries.some(({ route }) => route === 'hand'))
    return null;
  return (
    <>
      <Button onClick={() => setAsking(true)}>Abort</Button>
      {asking && (
        <Dialog title={`${live ? 'LIVE' : 'PRACTICE'}: abort this alert?`} onClose={close}>
          <p>
            {live ? 'This cancels' : 'In Live, this would cancel'} it at IPAWS, so that no more phones get it.{' '}
            <strong>It tells nobody.</strong> If the alert was false, correct it instead. If the danger is over, send an
            all clear.
            {requested && ` Your request to ${requested.of} is withdrawn, if it is still waiting.`}
          </p>
          <FailureNotice error={abort.error} />
          <Row>
            <Button onClick={close}>Keep it in force</Button>
            <Button variant={draft.mode} busy={abort.isPending} onClick={() => abort.mutate({ params: { id } })}>
              Abort the alert
            </Button>
          </Row>
        </Dialog>
      )}
    </>
  );
}
