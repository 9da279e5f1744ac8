import type { ComponentProps, ReactNode } from 'react';
import { PASSWORD_HINT } from '@shared/accounts/person';
import { TextField } from './field';

export function NewPasswordField(field: ComponentProps<typeof TextField>): ReactNode {
  return <TextField type="password" autoComplete="new-password" hint={PASSWORD_HINT} {...field} />;
}
