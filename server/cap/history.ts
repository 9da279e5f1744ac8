import type { Logged } from '@shared/cap/feed';
import { toAlert } from '@server/alerts/store';
import type { Store } from '@server/context';

/** Live alerts back to the oldest that is still in force, oldest first. */
export async function readHistory({ db }: Store, now: Date): Promise<Logged[]> {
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
  return rows.map((row) => ({
    alert: toAlert(row),
    releasedAt: row.releasedAt ?? row.issuedAt,
    settledAt: row.settledAt ?? row.issuedAt,
  }));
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
