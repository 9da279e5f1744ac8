import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { setUp } from '@shared/api/session';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { Columns, Stack } from '@web/components/layout';
import { NewPasswordField } from '@web/components/new-password-field';
import { useAction } from '@web/state/api';
import { AgencyFields, BLANK_AGENCY } from './agency-fields';
import { AuthorizationFields } from './authorization-fields';

export function SetUpForm({ token }: { token: string }): ReactNode {
  const form = useForm({
    resolver: zodResolver(setUp.body.omit({ token: true })),
    defaultValues: { agency: BLANK_AGENCY },
  });
  const action = useAction(setUp);
  return (
    <FormProvider {...form}>
      <Form
        form={form}
        action={action}
        submit="Set up"
        onSubmit={(body) => action.mutate({ body: { ...body, token } })}
      >
        <Columns>
          <Stack>
            <h3>Your agency</h3>
            <AgencyFields />
          </Stack>
          <Stack>
            <h3>Your account</h3>
            <TextField label="Your name" autoComplete="name" {...bind(form, 'account.name')} />
            <TextField
              label="User name"
              autoComplete="username"
              autoCapitalize="none"
              {...bind(form, 'account.username')}
            />
            <NewPasswordField label="Password" {...bind(form, 'account.password')} />
          </Stack>
        </Columns>
        <AuthorizationFields />
      </Form>
    </FormProvider>
  );
}
