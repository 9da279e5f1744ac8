import { counted } from '@shared/text/words';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { record, systemActor } from '@server/log/record';

const FREE_GUESSES = 5;
const FIRST_WAIT_SECONDS = 5;
/** Short, because a lock-out can also keep an official from warning anyone. */
const LONGEST_WAIT_SECONDS = 120;
const FORGOTTEN_AFTER_MS = 3_600_000;

interface Guess {
  subject: string;
  at: string;
  /** The time of the guess before it, from which a wait ran. */
  earlierAt: string | undefined;
}

/** Counts a guess at a secret before it is judged, so that guesses made all at once are counted too. */
export function countGuess(store: Store, subject: string): Promise<Guess> {
  return record(store, systemActor('Throttle'), async ({ db, now }) => {
    const time = now();
    await db
      .deleteFrom('guesses')
      .where('lastAt', '<', new Date(time.getTime() - FORGOTTEN_AFTER_MS).toISOString())
      .execute();
    const earlier = await db.selectFrom('guesses').selectAll().where('subject', '=', subject).executeTakeFirst();
    if (earlier && earlier.count >= FREE_GUESSES) {
      const wait = Math.min(FIRST_WAIT_SECONDS * 2 ** (earlier.count - FREE_GUESSES), LONGEST_WAIT_SECONDS);
      // Either way from the last guess, so that a clock that was set back adds nothing to the wait.
      const left = Math.ceil(wait - Math.abs(time.getTime() - Date.parse(earlier.lastAt)) / 1000);
      if (left > 0) throw new Refusal(429, `Too many wrong tries. Wait ${counted(left, 'second')}, then try again.`);
    }
    const guess = { subject, count: (earlier?.count ?? 0) + 1, lastAt: time.toISOString() };
    await db
      .insertInto('guesses')
      .values(guess)
      .onConflict((conflict) => conflict.column('subject').doUpdateSet(guess))
      .execute();
    return { subject, at: guess.lastAt, earlierAt: earlier?.lastAt };
  });
}

/** For a try that turns out to have been no guess. It starts no wait, though any guess made since still does. */
export async function uncountGuess({ db }: Store, { subject, at, earlierAt = at }: Guess): Promise<void> {
  await db
    .updateTable('guesses')
    .set((guess) => ({
      count: guess('count', '-', 1),
      lastAt: guess.case().when('lastAt', '=', at).then(earlierAt).else(guess.ref('lastAt')).end(),
    }))
    .where('subject', '=', subject)
    .execute();
}

export async function forgetGuesses({ db }: Store, subject: string): Promise<void> {
  await db.deleteFrom('guesses').where('subject', '=', subject).execute();
}

export async function forgetGuessesUnder({ db }: Store, prefix: string): Promise<void> {
  await db.deleteFrom('guesses').where('subject', 'like', `${prefix}%`).execute();
}
