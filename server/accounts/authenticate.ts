import type { Credentials, Person } from '@shared/accounts/person';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { recordEntry, systemActor, type Actor } from '@server/log/record';
import { findHostAgency } from './agencies';
import { CODE_LOCK_MINUTES, cookieFrom, type Context, type SignedIn, type SignInFault } from './identity';
import { forgetBrowsers, knownTo, type Browser } from './known-browsers';
import { readPeople } from './people';
import { countGuess, forgetGuesses, forgetGuessesUnder, uncountGuess } from './throttle';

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

/** Where a password is being typed: at the sign-in page of a browser, or at the desk of someone who is signed in. */
type Place = { browser: Browser | undefined } | { desk: Person };

const strangersSubject = (username: string): string => `sign-in:${username}`;
const ownSubjects = (person: Person): string => `own-sign-in:${person.id}:`;

/**
 * Anyone who knows a name can use up the tries that strangers share. So a browser that she has signed in at has tries of
 * its own, and so has a colleague's desk.
 */
async function guessSubject(store: Store, username: string, person: Person | undefined, at: Place): Promise<string> {
  if (!person) return strangersSubject(username);
  const own =
    'desk' in at
      ? at.desk.agencyId === person.agencyId && at.desk.id
      : at.browser && (await knownTo(store, person.id, at.browser));
  return own ? ownSubjects(person) + own : strangersSubject(username);
}

/** Ends every wait, and the trust in her browsers, one of which may be why she is being reset. */
export async function startAfresh(store: Store, person: Person): Promise<void> {
  await forgetGuesses(store, strangersSubject(person.username));
  await forgetGuessesUnder(store, ownSubjects(person));
  await forgetBrowsers(store, person.id);
}

export function actorOf(person: Person): Actor {
  return { person, agency: { id: person.agencyId } };
}

/** Checks a person's password and code, throttled and logged, and begins a sign-in. */
export async function authenticate(
  context: Context,
  credentials: Credentials,
  at: Place,
): Promise<SignedIn & { person: Person }> {
  const [person] = await readPeople(context, { username: credentials.username });
  const subject = await guessSubject(context, credentials.username, person, at);
  const guess = await countGuess(context, subject);
  const outcome = await context.identity.signIn(credentials);
  // The password was right. Being asked for a code, or for the next one, must not earn her a wait.
  if (outcome === 'code-needed' || outcome === 'used-code') await uncountGuess(context, guess);
  if (outcome === 'code-needed') {
    throw new Refusal(401, 'Enter the code from your authenticator app.', { code: 'code-needed' });
  }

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
  await recordEntry(context, actor, { kind: 'sign-in-failed', summary: FAULTS[fault].logged });
  throw new Refusal(401, FAULTS[fault].told, { code: fault });
}
