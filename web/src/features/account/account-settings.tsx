import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { changePassword } from '@shared/api/session';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Columns, Facts } from '@web/components/layout';
import { NewPasswordField } from '@web/components/new-password-field';
import { Notice } from '@web/components/notice';
import { Panel } from '@web/components/page';
import { useAction } from '@web/state/api';
import { useSession } from '@web/state/session';
import { TotpPanel } from './totp-panel';

export function AccountSettings(): ReactNode {
  const { person, agency } = useSession();
  const form = useForm({ resolver: zodResolver(changePassword.body) });
  const change = useAction(changePassword, () => form.reset());
  return (
    <Columns>
      <Panel title={person.name}>
        <Facts facts={{ 'User name': person.username, Agency: agency.name, Roles: person.roles.join(', ') }} />
      </Panel>
      <Panel title="Password">
        <Form form={form} action={change} submit="Change password" onSubmit={(body) => change.mutate({ body })}>
          <TextField
            label="Current password"
            type="password"
            autoComplete="current-password"
            {...bind(form, 'currentPassword')}
          />
          <NewPasswordField label="New password" {...bind(form, 'newPassword')} />
          {change.isSuccess && (
            <Notice tone="good">Your password is changed, and your other sign-ins have ended.</Notice>
          )}
        </Form>
      </Panel>
      <TotpPanel />
    </Columns>
  );
}
