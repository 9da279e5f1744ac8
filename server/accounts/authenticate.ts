import type { Credentials, Person } from '@shared/accounts/person';
import type { Context } from '@server/context';
import { Refusal } from '@server/http/refusal';
import { recordEntry, systemActor, type Actor } from '@server/log/record';
import { findHostAgency } from './agencies';
import { cookieFrom, type SignedIn } from './identity';
import { readPeople } from './people';
import { countGuess, forgetGuesses } from './throttle';

const FAULTS = {
  wrong: 'That user name and password do not match. Check both and try again.',
  'wrong-code': 'That code is wrong or used up. Enter the newest one from your authenticator, or a recovery code.',
  disabled: 'This account is disabled. Ask your administrator.',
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
  // An unknown name is not logged as typed: it is often a password in the wrong box.
  const actor = person ? actorOf(person) : systemActor('Unknown name', (await findHostAgency(context))?.id);
  const summary = { wrong: 'Wrong user name or password', 'wrong-code': 'Wrong code', disabled: 'Account disabled' };
  await recordEntry(context, actor, { kind: 'sign-in-failed', summary: summary[fault] });
  throw new Refusal(401, FAULTS[fault], { code: fault });
}
