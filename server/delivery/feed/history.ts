import type { Logged } from '@shared/cap/feed';
import { toAlert } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { withKin } from '@server/follow-up/store';

/** Live alerts back to the oldest that is still in force, and the older ones that those follow up, oldest first. */
export async function readHistory(store: Store, now: Date): Promise<Logged[]> {
  const { db } = store;
  const oldestInForce = db
    .selectFrom('alerts')
    .select(({ fn }) => fn.min('issuedAt').as('issuedAt'))
    .where('mode', '=', 'live')
    .where('expiresAt', '>', now.toISOString());
  const rows = await db
    .selectFrom('alerts')
    .select((query) => {
      const entries = query
        .selectFrom('log')
        .whereRef('log.subjectId', '=', 'alerts.id')
        .where('log.kind', 'in', ['alert-released', 'alert-outcome']);
      return [
        'release',
        'state',
        'issuedAt',
        entries.select(({ fn }) => fn.min('log.at').as('at')).as('releasedAt'),
        entries.select(({ fn }) => fn.max('log.at').as('at')).as('settledAt'),
      ];
    })
    .where('mode', '=', 'live')
    .where('issuedAt', '>=', oldestInForce)
    .orderBy('issuedAt')
    .orderBy('id')
    .execute();
  const recent = rows.map((row) => ({
    alert: toAlert(row),
    releasedAt: row.releasedAt ?? row.issuedAt,
    settledAt: row.settledAt ?? row.issuedAt,
  }));

  const known = new Set(recent.map(({ alert }) => alert.id));
  const following = recent.flatMap(({ alert }) => (alert.draft.follows ? alert : []));
  // These have expired, so they only link the others, and their own times are never posted.
  const older = (await withKin(store, following)).filter(({ id }) => !known.has(id));
  return [...older.map((alert) => ({ alert, releasedAt: alert.issuedAt, settledAt: alert.issuedAt })), ...recent];
}

/** When a live alert last ran out, which changes the feed as a release does. */
export async function lastExpiry({ db }: Store, now: Date): Promise<string | undefined> {
  const row = await db
    .selectFrom('alerts')
    .select(({ fn }) => fn.max<string | null>('expiresAt').as('at'))
    .where('mode', '=', 'live')
    .where('expiresAt', '<=', now.toISOString())
    .executeTakeFirst();
  return row?.at ?? undefined;
}
