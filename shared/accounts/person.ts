import { z } from 'zod';
import { nameSchema } from './agency';
import { roleSchema } from './roles';

/** The floor that 47 CFR 11.35(d) sets for station equipment. */
export const MIN_PASSWORD_CHARACTERS = 15;
export const MAX_PASSWORD_CHARACTERS = 128;

export const PASSWORD_HINT = `${MIN_PASSWORD_CHARACTERS} characters or more. A few ordinary words will do.`;

export const passwordSchema = z
  .string()
  .min(MIN_PASSWORD_CHARACTERS, `Use ${PASSWORD_HINT}`)
  .max(MAX_PASSWORD_CHARACTERS, `Use ${MAX_PASSWORD_CHARACTERS} characters or fewer.`);

const usernameSchema = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z0-9._@-]{2,64}$/, 'Use 2 to 64 letters, digits, dots, dashes or @, without spaces.');

export const newAccountSchema = z.object({ name: nameSchema, username: usernameSchema, password: passwordSchema });

export const credentialsSchema = z.object({
  username: z.string().trim().toLowerCase().min(1, 'Enter your user name.').max(64),
  password: z.string().min(1, 'Enter your password.').max(MAX_PASSWORD_CHARACTERS),
  /** From an authenticator app, or a recovery code. */
  code: z.string().trim().max(32).optional(),
});

export const personSchema = z.object({
  id: z.string(),
  agencyId: z.string(),
  name: z.string(),
  username: z.string(),
  roles: z.array(roleSchema),
  disabled: z.boolean(),
  hasTotp: z.boolean(),
});

export type NewAccount = z.infer<typeof newAccountSchema>;
export type Credentials = z.infer<typeof credentialsSchema>;
export type Person = z.infer<typeof personSchema>;
