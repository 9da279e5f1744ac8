import type { PairedConsole } from '@shared/api/consoles';
import type { Status } from '@shared/api/standby';
import { ago, type Store } from '@server/database/store';

/** How often a server vouches for the consoles that are connected to it. It says at once when one leaves. */
export const VOUCH_MS = 10_000;
/** This counts only when the server itself has died. */
const VOUCHED_FOR_MS = 2.5 * VOUCH_MS;

/** A sender whose phone dropped out is still shown how her alert ended, if she is back within this time. */
const RECENT_MS = 60 * 60_000;

const AWAY = 'It is not standing by.';

/** The agency's consoles, oldest first, as any server last heard from them. */
export async function readConsoles({ db, now }: Store, agencyId: string): Promise<PairedConsole[]> {
  const rows = await db
    .selectFrom('consoles')
    .selectAll()
    .where('agencyId', '=', agencyId)
    .orderBy('pairedAt')
    .orderBy('name')
    .execute();
  return rows.map(({ id, name, pairedAt, provedAt, seenAt, connectionId, fault, listening }) => {
    const standingBy = connectionId !== null && Math.abs(now().getTime() - Date.parse(seenAt ?? '')) < VOUCHED_FOR_MS;
    return {
      id,
      name,
      pairedAt,
      provedAt: provedAt ?? undefined,
      seenAt: seenAt ?? undefined,
      standingBy,
      fault: standingBy ? (fault ?? undefined) : AWAY,
      listening: standingBy && listening === 1,
    };
  });
}

export const recentSince = (store: Store): string => ago(store, RECENT_MS);

export async function wasUsedLately(store: Store, agencyId: string): Promise<boolean> {
  const play = await store.db
    .selectFrom('alerts')
    .innerJoin('console_plays', 'console_plays.alertId', 'alerts.id')
    .select('alerts.id')
    .where('alerts.agencyId', '=', agencyId)
    .where('mode', '=', 'live')
    .where('issuedAt', '>', recentSince(store))
    .limit(1)
    .executeTakeFirst();
  return play !== undefined;
}

export async function stillPaired({ db }: Store): Promise<Set<string>> {
  return new Set((await db.selectFrom('consoles').select('id').execute()).map(({ id }) => id));
}

export async function markStandingBy(
  { db, now }: Store,
  consoleId: string,
  connectionId: string,
  { fault, listening }: Status,
): Promise<void> {
  await db
    .updateTable('consoles')
    .set({
      connectionId,
      seenAt: now().toISOString(),
      // PostgreSQL stores no NUL.
      fault: fault?.replaceAll('\0', '') ?? null,
      listening: Number(listening),
    })
    .where('id', '=', consoleId)
    .execute();
}

export async function vouchFor({ db, now }: Store, connectionIds: string[]): Promise<void> {
  if (connectionIds.length === 0) return;
  const seenAt = now().toISOString();
  await db.updateTable('consoles').set({ seenAt }).where('connectionId', 'in', connectionIds).execute();
}

export async function markAway({ db, now }: Store, connectionId: string): Promise<void> {
  const away = { connectionId: null, seenAt: now().toISOString() };
  await db.updateTable('consoles').set(away).where('connectionId', '=', connectionId).execute();
}

export async function markProved({ db, now }: Store, consoleId: string): Promise<void> {
  await db.updateTable('consoles').set({ provedAt: now().toISOString() }).where('id', '=', consoleId).execute();
}
