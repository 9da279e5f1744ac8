import type { listSentTests } from '@shared/api/plans';
import type { OutputOf } from '@shared/api/request-for';
import { ago, type Store } from '@server/database/store';
import { ALERT_COLUMNS, toAlert } from './store';

/** Covers the whole of this month and of last week, in any time zone. */
const LOOK_BACK_MS = 33 * 86_400_000;

export async function sentTests({ db, now }: Store, agencyId: string): Promise<OutputOf<typeof listSentTests>> {
  const rows = await db
    .selectFrom('alerts')
    .select(ALERT_COLUMNS)
    .where((alert) => alert.and({ agencyId, mode: 'live' }))
    .where('issuedAt', '>', ago({ now }, LOOK_BACK_MS))
    .where('event', 'in', ['RMT', 'RWT'])
    .where('status', 'in', ['sent', 'published'])
    .orderBy('issuedAt', 'desc')
    .execute();
  const first = await db
    .selectFrom('log')
    .select('at')
    // Its first account's entry is a live one, and naming the mode lets the index give the order.
    .where((entry) => entry.and({ agencyId, mode: 'live' }))
    .orderBy('seq')
    .limit(1)
    .executeTakeFirst();
  return {
    since: first?.at,
    sent: rows
      .map(toAlert)
      .map(({ draft, issuedAt }) => ({ event: draft.event, issuedAt, locations: draft.locations })),
  };
}
