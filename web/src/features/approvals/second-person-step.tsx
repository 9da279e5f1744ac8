import { useState, type ReactNode } from 'react';
import { askApproval, voidApproval } from '@shared/api/approvals';
import type { Approval } from '@shared/approvals/approval';
import { messageParts } from '@shared/plans/message';
import { listAll } from '@shared/text/words';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';
import { Numbers } from '@web/state/contacts';
import { useDraft } from '@web/state/draft';
import styles from './approvals.module.css';
import { AtDeskDialog } from './at-desk-dialog';
import type { SecondPersonDesk } from './use-second-person';

function whatBecameOf({ status, decidedBy, note }: Approval): string {
  if (status === 'refused') return `${decidedBy?.name} refused this: ${note}`;
  if (status === 'used') return 'The earlier approval has been used.';
  return `The earlier approval is void: ${note ?? 'the alert has changed, or too long has passed'}.`;
}

export function SecondPersonStep(desk: SecondPersonDesk): ReactNode {
  const { why, approval, current, approversPresent, aloneReason, setAloneReason } = desk;
  const { plan, draft, speech } = useDraft();
  const [atDesk, setAtDesk] = useState(false);
  const ask = useAction(askApproval);
  const withdraw = useAction(voidApproval);

  if (why === undefined) return null;
  if (draft.mode === 'practice') return <Notice tone="info">In Live, a second person approves {why}.</Notice>;
  const pending = current ? approval : undefined;
  if (pending?.status === 'approved') {
    return (
      <Notice tone="good" title={`Approved by ${pending.decidedBy?.name}.`}>
        Any edit voids the approval.
      </Notice>
    );
  }

  const busy = ask.isPending || (speech.voice === undefined && messageParts(plan, draft) !== undefined);
  const body = { draft, voiceId: speech.voice?.id };
  const attended = approversPresent.length > 0;
  const present = attended
    ? `Signed in: ${listAll(approversPresent)}.`
    : 'No other approver is signed in. Phone one, or send alone.';

  function approveHere(): void {
    if (pending) setAtDesk(true);
    else ask.mutate({ body }, { onSuccess: () => setAtDesk(true) });
  }

  return (
    <Panel title="Second person">
      <p role="status">
        {approval && !pending && <strong>{whatBecameOf(approval)} </strong>}
        {pending ? <strong>Waiting for approval.</strong> : `Your agency needs one for ${why}.`} {present}
        {!attended && <Numbers of="staff" />}
      </p>
      <FailureNotice error={ask.error ?? withdraw.error} />
      {aloneReason === undefined ? (
        <Row>
          {pending ? (
            <Button onClick={() => withdraw.mutate({ params: { id: pending.id }, body: { cause: 'withdrawn' } })}>
              Stop asking
            </Button>
          ) : (
            <Button variant={attended ? 'primary' : undefined} busy={busy} onClick={() => ask.mutate({ body })}>
              Ask for approval
            </Button>
          )}
          <Button busy={busy} onClick={approveHere}>
            Approve at this desk
          </Button>
          <Button onClick={() => setAloneReason('')}>Send alone</Button>
        </Row>
      ) : (
        <Row ends>
          <TextField
            label="Why can nobody else approve this?"
            placeholder="The log will show this reason"
            className={styles.reason}
            maxLength={500}
            autoFocus
            value={aloneReason}
            onChange={({ target }) => setAloneReason(target.value)}
          />
          <Button onClick={() => setAloneReason(undefined)}>Cancel</Button>
        </Row>
      )}
      {atDesk && pending && <AtDeskDialog approval={pending} onClose={() => setAtDesk(false)} />}
    </Panel>
  );
}
