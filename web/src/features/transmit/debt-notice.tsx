import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { forgetDebt, sendEom, type Debt } from './owed-eom';

export function DebtNotice({ debt }: { debt: Debt }): ReactNode {
  const send = useMutation({ mutationFn: sendEom });
  const live = debt.mode === 'live';
  const actions = (
    <>
      <Button variant={debt.mode} disabled={send.isPending} onClick={() => send.mutate(debt)}>
        {live ? 'Send EOM' : 'Play practice EOM'}
      </Button>
      {!live && <Button onClick={() => forgetDebt(debt)}>Dismiss</Button>}
    </>
  );
  return (
    <Notice
      tone={live ? 'failed' : 'warning'}
      title={live ? 'An EOM is owed.' : 'Practice: an EOM is owed.'}
      actions={actions}
    >
      {debt.title}. {debt.cause}{' '}
      {live ? 'Stations may be holding their programs until it comes.' : 'Nothing reached the air.'}
      {send.error && <strong>{`\nThe EOM was not sent. ${send.error.message}`}</strong>}
    </Notice>
  );
}
