import { z } from 'zod';
import { releaseSchema, type Alert, type Release } from '@shared/alert/alert';
import { areUnderWay, postingSchema, type Posting } from '@shared/alert/delivery';
import { alertStateSchema, LAPSE_SECONDS, owesEom, type AlertState } from '@shared/alert/life-cycle';
import { remembered } from '@server/database/remembered';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import type { Transaction } from '@server/log/record';

/** Every open page asks for the alerts in force at each change, and a release waits behind them. */
const readRelease = remembered(1000, (text) => releaseSchema.parse(JSON.parse(text)));

/** The columns that `toAlert` reads. */
export const ALERT_COLUMNS = ['release', 'state', 'deliveries'] as const;

const postingsSchema = z.array(postingSchema);

export function withOutcomes(release: Release, state: AlertState, postings: readonly Posting[]): Alert {
  const route = release.delivery;
  const played = route === 'encoder' || route === 'monitor' ? [{ route, outcome: state }] : [];
  return { ...release, state, deliveries: [...played, ...postings] };
}

export function toAlert(row: Pick<Tables['alerts'], (typeof ALERT_COLUMNS)[number]>): Alert {
  const release = readRelease(row.release);
  // Version 0.1.0 recorded the feed only where it was the one route.
  const implied: Posting[] = release.delivery === 'feed' ? [{ route: 'feed', outcome: { status: 'published' } }] : [];
  const postings = row.deliveries === null ? implied : postingsSchema.parse(JSON.parse(row.deliveries));
  return withOutcomes(release, alertStateSchema.parse(JSON.parse(row.state)), postings);
}

export function postingColumns(postings: readonly Posting[]): Pick<Tables['alerts'], 'deliveries' | 'underWay'> {
  return { deliveries: JSON.stringify(postings), underWay: areUnderWay(postings) ? 1 : null };
}

/** The caller logs it in the same transaction, since `verifyLog` holds each alert to its entries. */
export async function insertAlert(
  { db, now }: Transaction,
  release: Release,
  state: AlertState,
  postings: readonly Posting[],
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
      ...postingColumns(postings),
      release: JSON.stringify(release),
    })
    .execute();
  if (draft.follows)
    await db.insertInto('follow_ups').values({ alertId: id, earlierId: draft.follows.alertId }).execute();
}

export async function readAlerts({ db }: Store, ids: string[]): Promise<Alert[]> {
  if (ids.length === 0) return [];
  return (await db.selectFrom('alerts').select(ALERT_COLUMNS).where('id', 'in', ids).execute()).map(toAlert);
}

/** Oldest first. */
export async function alertsBeingPosted({ db }: Store): Promise<Alert[]> {
  const alerts = await db.selectFrom('alerts').select(ALERT_COLUMNS).where('underWay', '=', 1).execute();
  return alerts.map(toAlert).sort((a, b) => a.issuedAt.localeCompare(b.issuedAt));
}

export async function alertsOwingEom({ db }: Store, agencyId: string): Promise<Alert[]> {
  const rows = await db
    .selectFrom('alerts')
    .select(ALERT_COLUMNS)
    .where('status', 'in', ['failed', 'unknown'])
    .where('agencyId', '=', agencyId)
    .where('mode', '=', 'live')
    .execute();
  return rows.map(toAlert).filter(({ state }) => owesEom(state));
}
