import { z } from 'zod';
import { mayHaveGoneOut } from '@shared/alert/delivery';
import type { Known } from '@shared/heard/origin';
import { readHeard } from '@shared/heard/read-heard';
import { stationIdOf } from '@shared/plans/signal';
import { issueTime } from '@shared/same/describe-header';
import { MINUTE_MS } from '@shared/text/clock';
import { readAgencies } from '@server/accounts/agencies';
import { ALERT_COLUMNS, toAlert } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import type { Transaction } from '@server/log/record';
import { currentPlan } from '@server/plans/store';
import { defineSetting } from '@server/settings/setting';

/** A header names its minute, so an old one matches nothing new, and they need only be kept few. */
const MAX_PREVIEWED_HEADERS = 100;

const previewedHeaders = defineSetting('previewed-headers', z.array(z.string()), []);

export async function notePreview(tx: Transaction, agencyId: string, headers: readonly string[]): Promise<void> {
  const all = new Set([...headers, ...(await previewedHeaders.read(tx, agencyId))]);
  await previewedHeaders.write(tx, agencyId, [...all].slice(0, MAX_PREVIEWED_HEADERS));
}

async function sentInMinute({ db }: Store, agencyId: string, minute: Date): Promise<Known['sent']> {
  const rows = await db
    .selectFrom('alerts')
    .select(ALERT_COLUMNS)
    // These two leave nothing out. They let the index find the minute.
    .where('agencyId', 'in', db.selectFrom('agencies').select('id'))
    .where('mode', 'in', ['live', 'practice'])
    .where('issuedAt', '>=', minute.toISOString())
    .where('issuedAt', '<', new Date(minute.getTime() + MINUTE_MS).toISOString())
    .execute();
  return rows
    .map(toAlert)
    .filter(mayHaveGoneOut)
    .map(({ id, draft, agency, headers }) => ({ id, mode: draft.mode, ours: agency.id === agencyId, headers }))
    .sort((a, b) => Number(b.ours) - Number(a.ours));
}

/** All that bears on whose header this is. */
export async function knownAbout(store: Store, agencyId: string, header: string, heardAt: Date): Promise<Known> {
  const [agency] = await readAgencies(store, { id: agencyId });
  const parts = readHeard(header);
  return {
    stationId: agency ? stationIdOf(await currentPlan(store, agency.plan), agency) : '',
    sent: parts ? await sentInMinute(store, agencyId, issueTime(parts.issued, heardAt)) : [],
    previewed: await previewedHeaders.read(store, agencyId),
  };
}
