import type { SelectQueryBuilder } from 'kysely';
import type { Alert, Release } from '@shared/alert/alert';
import { consoleBlocker } from '@shared/alert/console-route';
import { isGoingOut, owesEom } from '@shared/alert/life-cycle';
import { ALERT_COLUMNS, toAlert } from '@server/alerts/store';
import { readConsoles, recentSince } from '@server/consoles/store';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import { Refusal } from '@server/http/refusal';
import type { Transaction } from '@server/log/record';

/** An alert that was released to its agency's consoles, with what they and its sender have made of it since. */
export type Play = Tables['console_plays'] & Pick<Tables['alerts'], 'dueAt'> & { alert: Alert };

const UNSETTLED = ['released', 'on-air', 'unknown', 'failed'] as const;

type PlayRow = Tables['console_plays'] & Pick<Tables['alerts'], 'dueAt' | (typeof ALERT_COLUMNS)[number]>;

/** Newest first. */
function plays({ db }: Store): SelectQueryBuilder<Tables, 'alerts' | 'console_plays', PlayRow> {
  return db
    .selectFrom('alerts')
    .innerJoin('console_plays', 'console_plays.alertId', 'alerts.id')
    .selectAll('console_plays')
    .select([...ALERT_COLUMNS, 'dueAt'])
    .where('mode', '=', 'live')
    .orderBy('issuedAt', 'desc');
}

const toPlay = (row: PlayRow): Play => ({ ...row, alert: toAlert(row) });

export async function findPlay(store: Store, agencyId: string, alertId: string): Promise<Play | undefined> {
  const row = await plays(store).where('alerts.id', '=', alertId).executeTakeFirst();
  return row?.agencyId === agencyId ? toPlay(row) : undefined;
}

export async function ownPlay(store: Store, agencyId: string, alertId: string): Promise<Play> {
  const play = await findPlay(store, agencyId, alertId);
  if (!play) throw new Refusal(404, 'Your agency released no such alert to its consoles.');
  return play;
}

/** Those that are waiting or playing, or whose end is not known or has no EOM. Newest first. */
export async function unsettledPlays(store: Store, agencyIds: string[]): Promise<Play[]> {
  const rows = await plays(store).where('status', 'in', UNSETTLED).where('alerts.agencyId', 'in', agencyIds).execute();
  return rows.map(toPlay);
}

export const needsAttention = ({ alert: { state } }: Play): boolean => isGoingOut(state) || owesEom(state);

export async function recentPlay(store: Store, agencyId: string): Promise<Play | undefined> {
  const row = await plays(store)
    .where('alerts.agencyId', '=', agencyId)
    .where('issuedAt', '>', recentSince(store))
    .limit(1)
    .executeTakeFirst();
  return row && toPlay(row);
}

export async function changePlay(
  { db }: Store,
  alertId: string,
  change: Partial<Tables['console_plays']>,
): Promise<void> {
  await db.updateTable('console_plays').set(change).where('alertId', '=', alertId).execute();
}

/** As on a workstation, a fault that is known beforehand undoes the release, and leaves nothing on air. */
export async function openPlay(tx: Transaction, { id, agency }: Release): Promise<void> {
  const states = (await unsettledPlays(tx, [agency.id])).map(({ alert }) => alert.state);
  const blocker = consoleBlocker(await readConsoles(tx, agency.id), states);
  if (blocker !== undefined) throw new Refusal(409, `${blocker} Nothing was released.`, { code: 'console' });
  await tx.db.insertInto('console_plays').values({ alertId: id, agencyId: agency.id }).execute();
}
