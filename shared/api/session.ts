import { z } from 'zod';
import { agencySchema } from '@shared/accounts/agency';
import { credentialsSchema, newAccountSchema, passwordSchema, personSchema } from '@shared/accounts/person';
import { grantSchema, ROLES } from '@shared/accounts/roles';
import { modeSchema } from '@shared/alert/draft';
import { doneSchema, operation } from './operation';
import { joiningAgencySchema } from './people';

const sessionSchema = z.object({
  /** Names this sign-in. It is not the secret that proves it. */
  id: z.string(),
  person: personSchema,
  agency: agencySchema,
  /** Empty until the person has the authenticator that her agency requires. */
  grants: z.array(grantSchema),
  mode: modeSchema.optional(),
});

export type Session = z.infer<typeof sessionSchema>;

const GUESSES_PER_MINUTE = 120;
const currentPassword = credentialsSchema.shape.password;

export const getSession = operation({
  method: 'GET',
  path: '/api/session',
  summary: 'Who is signed in, if anyone',
  access: 'public',
  topic: 'session',
  response: z.object({ session: sessionSchema.optional(), needsSetUp: z.boolean() }),
});

export const setUp = operation({
  method: 'POST',
  path: '/api/set-up',
  summary: 'Make the first agency and account, with the token from the one-time link',
  access: 'public',
  topic: 'session',
  body: z.object({ token: z.string().max(100), agency: joiningAgencySchema, account: newAccountSchema }),
  response: doneSchema,
  maxPerMinute: GUESSES_PER_MINUTE,
});

export const signIn = operation({
  method: 'POST',
  path: '/api/session',
  summary: 'Sign in',
  access: 'public',
  topic: 'session',
  body: credentialsSchema,
  response: doneSchema,
  maxPerMinute: GUESSES_PER_MINUTE,
});

export const signOut = operation({
  method: 'DELETE',
  path: '/api/session',
  summary: 'Sign out',
  access: 'signed-in',
  topic: 'session',
  response: doneSchema,
});

export const chooseMode = operation({
  method: 'PUT',
  path: '/api/session/mode',
  summary: 'Choose Live or Practice for this sign-in',
  access: ROLES,
  topic: 'session',
  body: z.object({ mode: modeSchema }),
  response: doneSchema,
});

export const changePassword = operation({
  method: 'PUT',
  path: '/api/account/password',
  summary: "Change one's own password",
  access: 'signed-in',
  body: z.object({ currentPassword, newPassword: passwordSchema }),
  response: doneSchema,
  maxPerMinute: 10,
});

export const beginTotp = operation({
  method: 'POST',
  path: '/api/account/totp',
  summary: 'Make an authenticator secret and recovery codes',
  access: 'signed-in',
  body: z.object({ currentPassword }),
  response: z.object({ uri: z.string(), recoveryCodes: z.array(z.string()) }),
  maxPerMinute: 10,
});

export const confirmTotp = operation({
  method: 'PUT',
  path: '/api/account/totp',
  summary: 'Turn the authenticator on, with a code from it',
  access: 'signed-in',
  topic: 'session',
  body: z.object({ code: z.string().trim().min(1, 'Enter the six digits.').max(32) }),
  response: doneSchema,
  maxPerMinute: 10,
});
