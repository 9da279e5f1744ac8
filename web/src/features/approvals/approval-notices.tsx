import { useEffect, useState, type ReactNode } from 'react';
import { describeAlertKind } from '@shared/alert/kind';
import { decideApproval, listApprovals } from '@shared/api/approvals';
import { isPending, type Approval } from '@shared/approvals/approval';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { TextField } from '@web/components/field';
import { Row } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import { useAction, useApi } from '@web/state/api';
import { useNow } from '@web/state/now';
import { useHolds, useSession } from '@web/state/session';
import { chime } from '@web/state/sound/monitor';
import { ApprovalSummary } from './approval-summary';
import styles from './approvals.module.css';

function Decision({ approval, onClose }: { approval: Approval; onClose: () => void }): ReactNode {
  const [reason, setReason] = useState('');
  const decide = useAction(decideApproval, onClose);
  const params = { id: approval.id };
  if (approval.status !== 'asked' && !decide.isPending) {
    const cause = approval.status === 'void' ? approval.note : `${approval.decidedBy?.name} has answered`;
    return <Notice tone="info">This no longer needs you: {cause}.</Notice>;
  }
  return (
    <>
      <ApprovalSummary approval={approval} />
      <FailureNotice error={decide.error} />
      <Row ends>
        <TextField
          label="Reason, if you refuse"
          className={styles.reason}
          maxLength={500}
          value={reason}
          onChange={({ target }) => setReason(target.value)}
        />
        <Button
          disabled={reason.trim() === ''}
          busy={decide.isPending}
          onClick={() => decide.mutate({ params, body: { approve: false, reason } })}
        >
          Refuse
        </Button>
        <Button
          variant="primary"
          className={styles.approve}
          busy={decide.isPending}
          onClick={() => decide.mutate({ params, body: { approve: true } })}
        >
          Approve this alert
        </Button>
      </Row>
    </>
  );
}

function Asked({ approval, onOpen }: { approval: Approval; onOpen: () => void }): ReactNode {
  useEffect(chime, []);
  return (
    <Notice
      tone="warning"
      title={`${approval.askedBy.name} needs a second person for a real ${describeAlertKind(approval.draft)}.`}
      actions={<Button onClick={onOpen}>Read and decide</Button>}
    />
  );
}

/** Reaches an approver on any page and in either mode. */
export function ApprovalNotices(): ReactNode {
  const { person } = useSession();
  const now = useNow(10_000);
  const [openId, setOpenId] = useState<string>();
  const approver = useHolds(['approver']);
  const approvals = useApi(listApprovals, {}, { enabled: approver }).data?.approvals ?? [];
  if (!approver) return null;

  const open = approvals.find(({ id }) => id === openId);
  const close = (): void => setOpenId(undefined);
  return (
    <>
      {approvals
        .filter((asked) => asked.status === 'asked' && asked.askedBy.id !== person.id && isPending(asked, now))
        .map((approval) => (
          <Asked key={approval.id} approval={approval} onOpen={() => setOpenId(approval.id)} />
        ))}
      {open && (
        <Dialog wide title="Approve a real alert" onClose={close}>
          <Decision approval={open} onClose={close} />
        </Dialog>
      )}
    </>
  );
}
