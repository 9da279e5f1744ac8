import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';

const HOUR_MS = 3_600_000;

/** A whole voice can be made again in a second. A recording cannot, and may be waiting in a saved draft. */
const KEPT_MS = { whole: 6 * HOUR_MS, recording: 30 * 24 * HOUR_MS };
/** Of each kind, for each agency and mode. A voice is made at every pause in typing. */
const MOST_KEPT = 100;

/** Drops the voices that have not been asked for lately. A file stays for as long as any alert in the log has it. */
export async function pruneVoices(store: Store, { agencyId, mode, kind }: Tables['voices']): Promise<void> {
  const { db } = store;
  // With the clock set back, the voice that was just made would pass for the oldest.
  const usedAt = store.now().toISOString();
  await db.updateTable('voices').set({ usedAt }).where('usedAt', '>', usedAt).execute();
  for (const [staleKind, keptMs] of Object.entries(KEPT_MS) as [typeof kind, number][]) {
    const since = new Date(store.now().getTime() - keptMs).toISOString();
    await db.deleteFrom('voices').where('kind', '=', staleKind).where('usedAt', '<', since).execute();
  }

  const shelf = { agencyId, mode, kind };
  const oldestKept = db
    .selectFrom('voices')
    .select('usedAt')
    .where((voice) => voice.and(shelf))
    .orderBy('usedAt', 'desc')
    .limit(1)
    .offset(MOST_KEPT - 1);
  await db
    .deleteFrom('voices')
    .where((voice) => voice.and(shelf))
    .where('usedAt', '<', oldestKept)
    .execute();

  await db
    .deleteFrom('voice_files')
    .where('id', 'not in', db.selectFrom('voices').select('voices.id'))
    .where('id', 'not in', db.selectFrom('alerts').select('voiceId').where('voiceId', 'is not', null).$castTo<string>())
    .execute();
}
