import { drillIntervalSchema, type Roster } from '@shared/api/training';
import type { Drill } from '@shared/training/drill';
import { readPeople } from '@server/accounts/people';
import type { Store } from '@server/database/store';
import { defineSetting } from '@server/settings/setting';
import { toDrill } from './drills';

const DAY_MS = 24 * 60 * 60_000;

export const drillInterval = defineSetting('drill-interval', drillIntervalSchema, { intervalDays: 90 });

/** Newest first. */
export async function finishedDrills({ db }: Store, personId: string): Promise<Drill[]> {
  const rows = await db
    .selectFrom('drills')
    .selectAll()
    .where('personId', '=', personId)
    .where('status', '=', 'finished')
    .orderBy('startSeq', 'desc')
    .execute();
  return rows.map(toDrill);
}

/** Someone who only reads the log sends nothing, and so owes no drill. Someone who has finished none is overdue. */
export async function readRoster(store: Store, agencyId: string): Promise<Roster> {
  const { intervalDays } = await drillInterval.read(store, agencyId);
  const people: Roster['people'] = [];
  for (const { id, name, roles, disabled } of await readPeople(store, { agencyId })) {
    if (disabled || roles.every((role) => role === 'auditor')) continue;
    const drills = await finishedDrills(store, id);
    const [latest] = drills;
    const due = latest && new Date(Date.parse(latest.startedAt) + intervalDays * DAY_MS);
    people.push({
      id,
      name,
      finished: drills.length,
      latest,
      dueAt: due?.toISOString(),
      overdue: !due || due < store.now(),
    });
  }
  return { intervalDays, people: people.sort((a, b) => Number(b.overdue) - Number(a.overdue)) };
}
