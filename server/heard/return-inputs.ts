import type { reportReturnInput } from '@shared/api/heard';
import type { InputOf } from '@shared/api/request-for';
import type { Origin } from '@shared/heard/heard-alert';
import { ago, type Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';

/** An input that has not been reported for this long went away with its browser. */
const FORGET_MS = 30 * 86_400_000;
const MAX_INPUTS = 20;

export type ReturnInput = Tables['return_inputs'];

/** The most lately reported first. */
export function returnInputsOf({ db, now }: Store, agencyId: string): Promise<ReturnInput[]> {
  return db
    .selectFrom('return_inputs')
    .selectAll()
    .where('agencyId', '=', agencyId)
    .where('reportedAt', '>', ago({ now }, FORGET_MS))
    .orderBy('reportedAt', 'desc')
    .limit(MAX_INPUTS)
    .execute();
}

/** Not logged: it comes twice a minute, and says how things stand and not what was done. */
export async function noteReturnInput(
  store: Store,
  agencyId: string,
  { id, name, status, silentMs }: InputOf<typeof reportReturnInput>['body'],
): Promise<void> {
  const { db } = store;
  const ofAgency = db.deleteFrom('return_inputs').where('agencyId', '=', agencyId);
  if (status === 'off') {
    await ofAgency.where('id', '=', id).execute();
    return;
  }
  const kept = (await returnInputsOf(store, agencyId)).map((input) => input.id);
  if (!kept.includes(id)) {
    const forgotten = kept.length > 0 ? ofAgency.where('id', 'not in', kept.slice(0, MAX_INPUTS - 1)) : ofAgency;
    await forgotten.execute();
  }
  const standing = { name, status, silentSince: ago(store, silentMs), reportedAt: store.now().toISOString() };
  await db
    .insertInto('return_inputs')
    .values({ id, agencyId, wiring: 'unknown', firstAt: standing.reportedAt, ...standing })
    .onConflict((conflict) => conflict.columns(['agencyId', 'id']).doUpdateSet(standing))
    .execute();
}

/** A receiver may hear the agency's own link too, but a loop-back never hears another station. */
export async function learnWiring({ db }: Store, agencyId: string, id: string, origin: Origin): Promise<void> {
  if (origin === 'monitor' || origin === 'unsent') return;
  await db
    .updateTable('return_inputs')
    .set({ wiring: origin === 'own' ? 'loop-back' : 'receiver' })
    .where((input) => input.and({ agencyId, id }))
    .where('wiring', '!=', 'receiver')
    .execute();
}
