import type { Person } from '@shared/accounts/person';
import type { Mode } from '@shared/alert/draft';
import type { Store } from '@server/database/store';
import { readPeople } from './people';

export const PRESENCE_BEAT_MS = 10_000;
/** One beat may be missed. */
const PRESENT_FOR_MS = 2.5 * PRESENCE_BEAT_MS;

export async function openDesk({ db }: Store, sessionId: string, personId: string, mode?: Mode): Promise<void> {
  await db
    .insertInto('desks')
    .values({ sessionId, personId, mode })
    .onConflict((conflict) => conflict.column('sessionId').doUpdateSet({ mode: mode ?? null }))
    .execute();
}

export async function stillSignedIn({ db }: Store, sessionIds: string[]): Promise<string[]> {
  if (sessionIds.length === 0) return [];
  const desks = await db
    .selectFrom('desks')
    .innerJoin('session', 'session.id', 'desks.sessionId')
    .select('sessionId')
    .where('sessionId', 'in', sessionIds)
    // better-auth keeps its own time, and removes a sign-in that has run out only when that is next used.
    .where('session.expiresAt', '>', new Date().toISOString())
    .execute();
  return desks.map(({ sessionId }) => sessionId);
}

/** Notes that a page is awake at each of these desks. */
export async function markPresent({ db, now }: Store, sessionIds: string[]): Promise<void> {
  if (sessionIds.length === 0) return;
  await db.updateTable('desks').set({ seenAt: now().toISOString() }).where('sessionId', 'in', sessionIds).execute();
}

export async function markAway({ db }: Store, sessionId: string): Promise<void> {
  await db.updateTable('desks').set({ seenAt: null }).where('sessionId', '=', sessionId).execute();
}

/** The agency's people who are signed in with a page awake, on any server. */
export async function peopleAtDesks(store: Store, agencyId: string): Promise<Person[]> {
  const fromNow = (ms: number): string => new Date(store.now().getTime() + ms).toISOString();
  const desks = await store.db
    .selectFrom('desks')
    .select('personId')
    .where('seenAt', '>', fromNow(-PRESENT_FOR_MS))
    // A beat from before the clock was set back is not a fresh one.
    .where('seenAt', '<', fromNow(PRESENT_FOR_MS))
    .execute();
  const people = await readPeople(store, { agencyId });
  return people.filter(({ id, disabled }) => !disabled && desks.some(({ personId }) => personId === id));
}
