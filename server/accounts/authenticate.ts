import type { Credentials, Person } from '@shared/accounts/person';
import { Refusal } from '@server/http/refusal';
import { recordEntry, systemActor, type Actor } from '@server/log/record';
import { findHostAgency } from './agencies';
import { CODE_LOCK_MINUTES, cookieFrom, type Context, type SignedIn, type SignInFault } from './identity';
import { readPeople } from './people';
import { countGuess, forgetGuesses, uncountGuess } from './throttle';

const FAULTS: Record<SignInFault | 'disabled', { logged: string; told: string }> = {
  wrong: {
    logged: 'Wrong user name or password',
    told: 'That user name and password do not match. Check both and try again.',
  },
  'wrong-code': {
    logged: 'Wrong code',
    told: 'That code is wrong or used up. Enter the newest one from your authenticator, or a recovery code.',
  },
  'used-code': {
    logged: 'Code already used',
    told: 'That code has just been used, and each works once. Enter the next, which your authenticator shows within 30 seconds, or a recovery code.',
  },
  'codes-locked': {
    logged: 'Codes locked',
    told: `After too many wrong codes, this account takes none for up to ${CODE_LOCK_MINUTES} minutes. An administrator can reset it at once.`,
  },
  disabled: { logged: 'Account disabled', told: 'This account is disabled. Ask your administrator.' },
};

export function guessSubject(username: string): string {
  return `sign-in:${username}`;
}

export function actorOf(person: Person): Actor {
  return { person, agency: { id: person.agencyId } };
}

/** Checks a person's password and code, throttled and logged, and begins a sign-in. */
export async function authenticate(context: Context, credentials: Credentials): Promise<SignedIn & { person: Person }> {
  const subject = guessSubject(credentials.username);
  await countGuess(context, subject);
  const outcome = await context.identity.signIn(credentials);
  if (outcome === 'code-needed') {
    throw new Refusal(401, 'Enter the code from your authenticator app.', { code: 'code-needed' });
  }

  const [person] = await readPeople(context, { username: credentials.username });
  if (typeof outcome !== 'string') {
    if (person?.disabled === false) {
      await forgetGuesses(context, subject);
      return { ...outcome, person };
    }
    await context.identity.signOut(cookieFrom(outcome.cookies));
  }

  const fault = typeof outcome === 'string' ? outcome : 'disabled';
  // An approver who has just signed in, and tries her code again, must not earn a wait on top of the next code's.
  if (fault === 'used-code') await uncountGuess(context, subject);
  // An unknown name is not logged as typed: it is often a password in the wrong box.
  const actor = person ? actorOf(person) : systemActor('Unknown name', (await findHostAgency(context))?.id);
  await recordEntry(context, actor, { kind: 'sign-in-failed', summary: FAULTS[fault].logged });
  throw new Refusal(401, FAULTS[fault].told, { code: fault });
}
