import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { credentialsSchema } from '@shared/accounts/person';
import { approveAtDesk } from '@shared/api/approvals';
import type { Approval } from '@shared/approvals/approval';
import { Dialog } from '@web/components/dialog';
import { TextField } from '@web/components/field';
import { bind, Form, OPTIONAL } from '@web/components/form';
import { FieldRow } from '@web/components/layout';
import { useAction } from '@web/state/api';
import { ApprovalSummary } from './approval-summary';

export function AtDeskDialog({ approval, onClose }: { approval: Approval; onClose: () => void }): ReactNode {
  const form = useForm({ resolver: zodResolver(credentialsSchema) });
  const action = useAction(approveAtDesk, onClose);
  return (
    <Dialog wide title="Approve at this desk" onClose={onClose}>
      <ApprovalSummary approval={approval} />
      <Form
        form={form}
        action={action}
        submit="Approve this alert"
        onSubmit={(body) => action.mutate({ params: { id: approval.id }, body })}
        onCancel={onClose}
      >
        {/* This browser is someone else's, so it is asked neither to offer a password nor to keep one. */}
        <FieldRow>
          <TextField
            label="Approver’s user name"
            autoComplete="off"
            autoCapitalize="none"
            {...bind(form, 'username')}
          />
          <TextField label="Password" type="password" autoComplete="one-time-code" {...bind(form, 'password')} />
          <TextField
            label="Authenticator code"
            placeholder="If you use one"
            autoComplete="off"
            {...bind(form, 'code', OPTIONAL)}
          />
        </FieldRow>
      </Form>
    </Dialog>
  );
}
