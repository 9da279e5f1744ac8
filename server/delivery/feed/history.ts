import { z } from 'zod';
import type { Accounted } from '@shared/alert/account';
import type { Alert } from '@shared/alert/alert';
import { alertStateSchema, isTakenBack } from '@shared/alert/life-cycle';
import { parseJson } from '@shared/text/read-json';
import { readHistory } from '@server/alerts/history';
import type { Store } from '@server/database/store';

/** The unexpired live alerts of every plan, and those related to them. */
export function liveHistory(store: Store): Promise<Accounted<Alert>[]> {
  return readHistory(store, (alert) => alert('mode', '=', 'live').and('expiresAt', '>', store.now().toISOString()));
}

export interface LoggedTimes {
  releasedAt: string;
  /** When it was aborted or lapsed, if it was. */
  withdrawnAt: string;
}

const outcomeSchema = z.object({ state: alertStateSchema });

/** A damaged entry is for `verify-log` to name, and must not take the feed down. */
function takesBack(details: string): boolean {
  const outcome = parseJson(details, outcomeSchema, 'the studio');
  return outcome.ok && isTakenBack(outcome.value.state);
}

/** The log's times for an alert, which tell apart two changes within one second. */
export async function loggedTimes({ db }: Store, { id, issuedAt }: Alert): Promise<LoggedTimes> {
  const entries = await db
    .selectFrom('log')
    .select(['at', 'details'])
    .where('subjectId', '=', id)
    .where('kind', 'in', ['alert-released', 'alert-outcome'])
    .orderBy('seq')
    .execute();
  const withdrawal = entries.find(({ details }) => takesBack(details));
  return { releasedAt: entries[0]?.at ?? issuedAt, withdrawnAt: withdrawal?.at ?? issuedAt };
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
