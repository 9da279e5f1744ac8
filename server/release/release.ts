import { describeSecondPerson, type Alert, type Release } from '@shared/alert/alert';
import { isForStationsAlone } from '@shared/alert/channel';
import { describeDelivery, type Posting } from '@shared/alert/delivery';
import { describeAlertKind } from '@shared/alert/kind';
import type { AlertState } from '@shared/alert/life-cycle';
import { describeAudience, wordsBesideStations } from '@shared/alert/words';
import type { ReleaseOrder } from '@shared/api/alerts';
import { bareWords } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import { geographyOf } from '@server/alerts/history';
import { insertAlert, toAlert, withOutcomes } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { noteSent, refuseIfSentElsewhere } from '@server/drafts/sent';
import { Refusal } from '@server/http/refusal';
import { record, recordEntry, type Transaction } from '@server/log/record';
import { lodgeRequest, prepareRequest } from '@server/requests/make';
import { openDeliveries } from './deliveries';
import { freeze } from './freeze';

const FIRST_STATES = {
  encoder: { status: 'released' },
  monitor: { status: 'released' },
  feed: { status: 'published' },
  none: { status: 'not-for-stations' },
} satisfies Record<Release['delivery'], AlertState>;

function summaryOf(release: Release, deliveries: readonly Posting[]): string {
  const { draft, headers, area, text, spoken = text, secondPerson, requested, warnings } = release;
  const audience = isForStationsAlone(draft) ? area : describeAudience(geographyOf(release), draft);
  return [
    `${describeAlertKind(draft)} for ${audience}.`,
    ...deliveries.flatMap((delivery) => (delivery.route === 'hand' ? `${describeDelivery(delivery)}.` : [])),
    ...warnings.flatMap(({ field, message }) => (field === 'plan' ? message : [])),
    release.byConsole && 'For a console to play.',
    requested && `Stations are requested of ${requested.of}.`,
    secondPerson.kind !== 'not-needed' && `${describeSecondPerson(secondPerson)}.`,
    ...headers,
    text,
    bareWords(spoken) !== bareWords(text) && `Spoken as: ${spoken}`,
    wordsBesideStations(release),
  ]
    .filter(Boolean)
    .join(' ');
}

async function store(tx: Transaction, release: Release, idempotencyKey: string): Promise<Alert> {
  const state = FIRST_STATES[release.delivery];
  const deliveries = await openDeliveries(tx, release);
  await insertAlert(tx, release, state, deliveries, idempotencyKey);
  await tx.log({
    kind: 'alert-released',
    mode: release.draft.mode,
    subjectId: release.id,
    summary: summaryOf(release, deliveries),
    details: { release, deliveries, state },
  });
  return withOutcomes(release, state, deliveries);
}

export function releaseKey({ person }: Caller, idempotencyKey: string): string {
  return `${person.id}:${idempotencyKey}`;
}

export async function releasedUnder({ db }: Store, key: string): Promise<Alert | undefined> {
  const row = await db.selectFrom('alerts').selectAll().where('idempotencyKey', '=', key).executeTakeFirst();
  return row && toAlert(row);
}

/** The alert is on disk when this returns, and with it any request for stations. A refusal is logged too. */
export async function release(context: Store, caller: Caller, order: ReleaseOrder): Promise<Alert> {
  const key = releaseKey(caller, order.idempotencyKey);
  const { draft, request } = order;
  try {
    const asking = request && !(await releasedUnder(context, key));
    const vouched = asking && (await prepareRequest(context, caller, { ...request, draft }));
    return await record(context, caller, async (tx) => {
      const earlier = await releasedUnder(tx, key);
      if (earlier) return earlier;
      await refuseIfSentElsewhere(tx, caller, draft);
      const frozen = await freeze(tx, caller, order);
      await noteSent(tx, caller, draft, frozen.id);
      const made = vouched && frozen.delivery === 'none' ? await lodgeRequest(tx, caller, vouched) : undefined;
      return store(tx, { ...frozen, requested: made && { id: made.id, of: made.to.name } }, key);
    });
  } catch (error) {
    if (error instanceof Refusal) {
      const summary = `${describeAlertKind(draft)} refused. ${error.message}`;
      await recordEntry(context, caller, { kind: 'alert-refused', mode: caller.mode, summary, details: { draft } });
    }
    throw error;
  }
}
