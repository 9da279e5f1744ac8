import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { askForEom, type ConsolePlay } from '@shared/api/console-air';
import { Button } from '@web/components/button';
import { Row } from '@web/components/layout';
import { Notice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { Numbers } from '@web/state/contacts';
import { useSessionIfAny } from '@web/state/session';
import { useRoute } from '@web/state/sound/line';
import { subjectOf } from './ledger';
import { sendEom } from './owed-eom';

/** A console's alert that was cut off. A console can end it, and so can a workstation with an encoder of its own. */
export function ConsoleDebt({ play: { alert, eom } }: { play: ConsolePlay }): ReactNode {
  const subject = subjectOf(alert);
  const ask = useAction(askForEom);
  const sendHere = useMutation({ mutationFn: () => sendEom(subject) });
  const wired = useRoute('encoder').ok;
  const mayAct = useSessionIfAny()?.grants.includes('originator') ?? false;
  const busy = ask.isPending || eom === 'under-way' || sendHere.isPending;
  const fault = (ask.error ?? sendHere.error)?.message ?? (eom === 'missed' && 'The console did not send it.');
  const actions = (
    <Row>
      <Button variant="live" busy={busy} onClick={() => ask.mutate({ params: { id: alert.id } })}>
        {busy ? 'Sending EOM…' : 'Send EOM'}
      </Button>
      {wired && (
        <Button busy={busy} onClick={() => sendHere.mutate()}>
          Send EOM from this workstation
        </Button>
      )}
    </Row>
  );
  return (
    <Notice tone="failed" title="An EOM is owed." actions={mayAct && actions}>
      {subject.title}.{' '}
      {alert.state.status === 'failed' ? `Failed: ${alert.state.reason}` : 'The console was lost while it played.'}{' '}
      Stations may be holding their programs until it comes.
      <Numbers of="station" />
      {fault && !busy && <strong>{`\nThe EOM was not sent. ${fault}`}</strong>}
    </Notice>
  );
}
