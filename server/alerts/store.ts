import { releaseSchema, type Alert, type Release } from '@shared/alert/alert';
import type { Mode } from '@shared/alert/draft';
import { alertStateSchema, LAPSE_SECONDS, type AlertState } from '@shared/alert/life-cycle';
import { remembered } from '@server/database/remembered';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import type { Transaction } from '@server/log/record';

/** Every open page asks for the alerts in force at each change, and a release waits behind them. */
const readRelease = remembered(1000, (text) => releaseSchema.parse(JSON.parse(text)));

export function toAlert(row: Pick<Tables['alerts'], 'release' | 'state'>): Alert {
  return { ...readRelease(row.release), state: alertStateSchema.parse(JSON.parse(row.state)) };
}

/** The caller logs it in the same transaction, since `verifyLog` holds each alert to its entries. */
export async function insertAlert(
  { db, now }: Transaction,
  release: Release,
  state: AlertState,
  idempotencyKey: string,
): Promise<void> {
  const { id, agency, voice, draft, issuedAt, expiresAt } = release;
  await db
    .insertInto('alerts')
    .values({
      id,
      agencyId: agency.id,
      idempotencyKey,
      voiceId: voice?.id,
      dueAt: state.status === 'released' ? new Date(now().getTime() + LAPSE_SECONDS * 1000).toISOString() : null,
      mode: draft.mode,
      plan: draft.plan,
      event: draft.mode === 'practice' ? 'DMO' : draft.event,
      issuedAt,
      expiresAt,
      status: state.status,
      state: JSON.stringify(state),
      release: JSON.stringify(release),
    })
    .execute();
  if (draft.follows)
    await db.insertInto('follow_ups').values({ alertId: id, earlierId: draft.follows.alertId }).execute();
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
