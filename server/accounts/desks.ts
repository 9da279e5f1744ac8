import type { Person } from '@shared/accounts/person';
import type { Mode } from '@shared/alert/draft';
import type { Store } from '@server/database/store';
import { readPeople } from './people';

export const PRESENCE_BEAT_MS = 10_000;

export async function openDesk({ db }: Store, sessionId: string, personId: string, mode?: Mode): Promise<void> {
  await db
    .insertInto('desks')
    .values({ sessionId, personId, mode })
    .onConflict((conflict) => conflict.column('sessionId').doUpdateSet({ mode: mode ?? null }))
    .execute();
}

/** Notes that a page is open at each of these desks, and returns those that are still signed in. */
export async function markPresent({ db, now }: Store, sessionIds: string[]): Promise<string[]> {
  if (sessionIds.length === 0) return [];
  // better-auth keeps its own time, and removes a sign-in that has run out only when that is next used.
  const unexpired = db.selectFrom('session').select('id').where('expiresAt', '>', new Date().toISOString());
  const desks = await db
    .updateTable('desks')
    .set({ seenAt: now().toISOString() })
    .where('sessionId', 'in', sessionIds)
    .where('sessionId', 'in', unexpired)
    .returning('sessionId')
    .execute();
  return desks.map(({ sessionId }) => sessionId);
}

export async function markAway({ db }: Store, sessionId: string): Promise<void> {
  await db.updateTable('desks').set({ seenAt: null }).where('sessionId', '=', sessionId).execute();
}

/** The agency's people who are signed in with a page open, on any server. */
export async function peopleAtDesks(store: Store, agencyId: string): Promise<Person[]> {
  const since = new Date(store.now().getTime() - 2.5 * PRESENCE_BEAT_MS).toISOString();
  const desks = await store.db.selectFrom('desks').select('personId').where('seenAt', '>', since).execute();
  const people = await readPeople(store, { agencyId });
  return people.filter(({ id, disabled }) => !disabled && desks.some(({ personId }) => personId === id));
}
