import { releaseSchema, type Alert } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import { alertStateSchema } from '@shared/alert/life-cycle';
import type { Store } from '@server/context';
import type { AlertTables } from './tables';

export function toAlert(row: Pick<AlertTables['alerts'], 'release' | 'state'>): Alert {
  return { ...releaseSchema.parse(JSON.parse(row.release)), state: alertStateSchema.parse(JSON.parse(row.state)) };
}

export async function readAlerts({ db }: Store, ids: string[]): Promise<Alert[]> {
  if (ids.length === 0) return [];
  return (await db.selectFrom('alerts').select(['release', 'state']).where('id', 'in', ids).execute()).map(toAlert);
}

/**
 * Unexpired alerts of which any part may have gone out, newest first. An aborted or failed one counts, since a decoder
 * that heard its header holds it. Practice is each agency's own.
 */
export async function alertsInForce(
  { db, now }: Store,
  { mode, plan, agencyId }: { mode: Mode; plan: string; agencyId: string },
): Promise<Alert[]> {
  const rows = await db
    .selectFrom('alerts')
    .select(['release', 'state'])
    .where('mode', '=', mode)
    .where('plan', '=', plan)
    .where('expiresAt', '>', now().toISOString())
    .where('status', '!=', 'lapsed')
    .$if(mode === 'practice', (query) => query.where('agencyId', '=', agencyId))
    .orderBy('issuedAt', 'desc')
    .execute();
  return rows.map(toAlert);
}

export async function alertsOwingEom({ db }: Store, agencyId: string): Promise<Alert[]> {
  const rows = await db
    .selectFrom('alerts')
    .select(['release', 'state'])
    .where('status', 'in', ['failed', 'unknown'])
    .where('agencyId', '=', agencyId)
    .where('mode', '=', 'live')
    .execute();
  return rows.map(toAlert).filter(({ state }) => 'eomOwed' in state && state.eomOwed);
}
