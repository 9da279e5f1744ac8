import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useForm } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { z } from 'zod';
import { MODE_NAMES } from '@shared/alert/draft';
import { actOnRequest } from '@shared/api/requests';
import type { Plan } from '@shared/plans/plan';
import { isOpen, lastStep, mayHaveAired } from '@shared/requests/progress';
import { noteSchema, reasonSchema, type AlertRequest } from '@shared/requests/request';
import { Button, ButtonLink } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { TextField } from '@web/components/field';
import { focusPage } from '@web/components/focus-page';
import { bind, Form } from '@web/components/form';
import { FailureNotice } from '@web/components/notice';
import { useAction } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useSession } from '@web/state/session';
import { CallDialog } from './call-dialog';
import { useSides } from './use-sides';
import { useTake } from './use-take';

const ENDINGS = {
  decline: { title: 'Decline this request', label: 'Reason', reason: reasonSchema },
  withdraw: { title: 'Withdraw this request', label: 'Reason (optional)', reason: noteSchema },
  'report-false': { title: 'Report this alert as false', label: 'What was wrong (optional)', reason: noteSchema },
};

type Ending = keyof typeof ENDINGS;

function EndingDialog({
  request: { id, to },
  type,
  onClose,
}: {
  request: AlertRequest;
  type: Ending;
  onClose: () => void;
}): ReactNode {
  const { title, label, reason } = ENDINGS[type];
  const form = useForm({ resolver: zodResolver(z.object({ reason })) });
  // The button that opened this is about to go, and would take the focus with it.
  const action = useAction(actOnRequest, () => {
    flushSync(onClose);
    focusPage();
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        form={form}
        action={action}
        submit={title}
        onSubmit={(values) => action.mutate({ params: { id }, body: { type, ...values } })}
        onCancel={onClose}
      >
        <TextField
          label={label}
          hint={
            to.agencyId === undefined
              ? `${to.name} will not see this. If you have phoned them, phone again.`
              : 'The other agency sees this at once.'
          }
          autoComplete="off"
          {...bind(form, 'reason')}
        />
      </Form>
    </Dialog>
  );
}

function TakeButton({ plan, request }: { plan: Plan; request: AlertRequest }): ReactNode {
  const { person } = useSession();
  const take = useAction(actOnRequest, useTake(plan));
  const holder = lastStep(request, 'taken')?.by;
  const takeOver = holder !== undefined && holder.id !== person.id;
  return (
    <>
      <FailureNotice error={take.error} />
      <Button
        variant={takeOver ? 'plain' : 'primary'}
        busy={take.isPending}
        onClick={() => take.mutate({ params: { id: request.id }, body: { type: 'take', takeOver } })}
      >
        {takeOver ? `Take over from ${holder.name}` : holder ? 'Go on with the draft' : 'Take this request'}
      </Button>
    </>
  );
}

export function RequestActions({ plan, request }: { plan: Plan; request: AlertRequest }): ReactNode {
  const { draft, start } = useDraft();
  const navigate = useNavigate();
  const { asks, answers, mayAct } = useSides()(request);
  const [ending, setEnding] = useState<Ending>();
  const [calling, setCalling] = useState(false);
  if (!mayAct) return null;
  if (draft.mode !== request.draft.mode) {
    return (
      <ButtonLink variant="primary" to="/mode">
        Switch to {MODE_NAMES[request.draft.mode]} to act on this
      </ButtonLink>
    );
  }

  function askAgain(): void {
    start(request.draft);
    void navigate('/compose');
  }

  const open = isOpen(request);
  return (
    <>
      {asks && !answers && (
        <Button
          variant={open && request.to.agencyId === undefined ? 'primary' : 'plain'}
          onClick={() => setCalling(true)}
        >
          Record a call
        </Button>
      )}
      {calling && <CallDialog request={request} onClose={() => setCalling(false)} />}
      {asks && open && <Button onClick={() => setEnding('withdraw')}>Withdraw</Button>}
      {asks && !open && <Button onClick={askAgain}>Open as a new draft</Button>}
      {asks && mayHaveAired(request) && !request.corrected && !lastStep(request, 'reported-false') && (
        <Button onClick={() => setEnding('report-false')}>This alert was false</Button>
      )}
      {answers && open && <Button onClick={() => setEnding('decline')}>Decline</Button>}
      {answers && open && <TakeButton plan={plan} request={request} />}
      {ending && <EndingDialog request={request} type={ending} onClose={() => setEnding(undefined)} />}
    </>
  );
}
