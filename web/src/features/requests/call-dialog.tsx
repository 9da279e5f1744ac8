import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useForm } from 'react-hook-form';
import { actOnRequest } from '@shared/api/requests';
import { CALL_OUTCOMES, lastStep } from '@shared/requests/progress';
import { callSchema, type AlertRequest } from '@shared/requests/request';
import { Dialog } from '@web/components/dialog';
import { SelectField, TextField } from '@web/components/field';
import { focusPage } from '@web/components/focus-page';
import { bind, Form } from '@web/components/form';
import { useAction } from '@web/state/api';

export function CallDialog({ request, onClose }: { request: AlertRequest; onClose: () => void }): ReactNode {
  const { id, to } = request;
  const about = lastStep(request, 'reported-false') ? ' about the correction' : '';
  const form = useForm({ resolver: zodResolver(callSchema) });
  const action = useAction(actOnRequest, () => {
    flushSync(onClose);
    focusPage();
  });
  return (
    <Dialog title={`Your call to ${to.name}${about}`} onClose={onClose}>
      <Form
        form={form}
        action={action}
        submit="Log the call"
        onCancel={onClose}
        onSubmit={(call) => action.mutate({ params: { id }, body: { type: 'record-call', call } })}
      >
        <TextField label="Who took the call" autoComplete="off" {...bind(form, 'takenBy')} />
        <SelectField label="What came of it" {...bind(form, 'outcome')}>
          <option value="">Choose…</option>
          {Object.entries(CALL_OUTCOMES).map(([outcome, words]) => (
            <option key={outcome} value={outcome}>
              {words}
            </option>
          ))}
        </SelectField>
        <TextField label="Note (optional)" autoComplete="off" {...bind(form, 'note')} />
      </Form>
    </Dialog>
  );
}
