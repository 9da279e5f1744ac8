import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { credentialsSchema } from '@shared/accounts/person';
import { signIn } from '@shared/api/session';
import { TextField } from '@web/components/field';
import { bind, Form } from '@web/components/form';
import { ApiError, useAction } from '@web/state/api';

export function SignInForm(): ReactNode {
  const form = useForm({ resolver: zodResolver(credentialsSchema) });
  const action = useAction(signIn);
  const askedForCode = action.error instanceof ApiError && action.error.problem.code === 'code-needed';
  const showCode = askedForCode || form.getValues('code') !== undefined;

  return (
    <Form
      form={form}
      action={{ isPending: action.isPending, error: askedForCode ? null : action.error }}
      submit="Sign in"
      onSubmit={(body) => action.mutate({ body })}
    >
      <TextField
        label="User name"
        autoComplete="username"
        autoCapitalize="none"
        autoFocus
        {...bind(form, 'username')}
      />
      <TextField label="Password" type="password" autoComplete="current-password" {...bind(form, 'password')} />
      {showCode && (
        <TextField
          label="Code"
          hint="From your authenticator app, or one of your recovery codes."
          autoComplete="one-time-code"
          autoCapitalize="none"
          spellCheck={false}
          autoFocus
          {...bind(form, 'code')}
        />
      )}
    </Form>
  );
}
