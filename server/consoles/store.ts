import type { PairedConsole } from '@shared/api/consoles';
import type { Store } from '@server/database/store';

/** How often a server vouches for the consoles that are connected to it. It says at once when one leaves. */
const VOUCH_MS = 10_000;
/** This counts only when the server itself has died. */
const VOUCHED_FOR_MS = 2.5 * VOUCH_MS;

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
