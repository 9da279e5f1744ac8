import type { Mode } from '@shared/alert/draft';
import { wentOutWhole } from '@shared/alert/life-cycle';
import { describeStep } from '@shared/requests/progress';
import { storedRequestSchema, type AlertRequest, type Step, type StoredRequest } from '@shared/requests/request';
import { eventName } from '@shared/same/event-codes';
import { mayRead, type Caller } from '@server/accounts/caller';
import { readRelatedAlerts } from '@server/alerts/history';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Actor, NewEntry, Transaction } from '@server/log/record';
import { isAttended } from './takers';

const MOST_LISTED = 50;
const UNANSWERED = ['waiting', 'opened', 'taken'] as const;

function toRequest(row: { request: string }): StoredRequest {
  return storedRequestSchema.parse(JSON.parse(row.request));
}

/** Adds what changes without the request changing: who is at a desk, and how its alert fared. */
async function asTheyStand(store: Store, requests: StoredRequest[]): Promise<AlertRequest[]> {
  const alertIds = requests.flatMap(({ alertId }) => alertId ?? []);
  const alerts = new Map((await readRelatedAlerts(store, alertIds)).map((alert) => [alert.id, alert]));
  const attended = new Set<string | undefined>();
  for (const id of new Set(requests.map(({ to }) => to.agencyId))) if (await isAttended(store, id)) attended.add(id);
  return requests.map((request) => {
    const alert = alerts.get(request.alertId ?? '');
    return {
      ...request,
      attended: request.draft.mode === 'practice' || attended.has(request.to.agencyId),
      alert,
      corrected: alert?.account.fates.some(({ kind, by }) => kind === 'false' && by && wentOutWhole(by.state)) ?? false,
    };
  });
}

/** Only the two agencies concerned can tell that a request exists. */
export async function ownRequest(store: Store, caller: Caller, id: string): Promise<AlertRequest> {
  const rows = await store.db
    .selectFrom('requests')
    .select('request')
    .where('id', '=', id)
    .where((row) => row.or({ fromAgencyId: caller.agency.id, toAgencyId: caller.agency.id }))
    .execute();
  const [request] = await asTheyStand(store, rows.map(toRequest));
  if (!request || !mayRead(caller, request.draft.mode)) throw new Refusal(404, 'Your agency has no such request.');
  return request;
}

export async function ownRequests(store: Store, caller: Caller, mode: Mode): Promise<AlertRequest[]> {
  if (!mayRead(caller, mode)) return [];
  const own = store.db
    .selectFrom('requests')
    .where('mode', '=', mode)
    .where((row) => row.or({ fromAgencyId: caller.agency.id, toAgencyId: caller.agency.id }))
    .orderBy('madeAt', 'desc');
  const latest = own.select('id').limit(MOST_LISTED);
  const rows = await own
    .select('request')
    .where((row) => row.or([row('id', 'in', latest), row('status', 'in', UNANSWERED)]))
    .execute();
  return asTheyStand(store, rows.map(toRequest));
}

/** The unanswered request that this agency has made from a draft, if there is one. */
export async function findUnanswered(
  { db }: Store,
  agencyId: string,
  draftId: string,
): Promise<StoredRequest | undefined> {
  const row = await db
    .selectFrom('requests')
    .select('request')
    .where('fromAgencyId', '=', agencyId)
    .where('draftId', '=', draftId)
    .where('status', 'in', UNANSWERED)
    .executeTakeFirst();
  return row && toRequest(row);
}

/** Puts the same entry in the log of each agency concerned. */
export async function logForBoth(tx: Transaction, agencyIds: (string | undefined)[], entry: NewEntry): Promise<void> {
  for (const agencyId of new Set(agencyIds)) if (agencyId !== undefined) await tx.log({ ...entry, agencyId });
}

/** The only way that a request is stored or changed: with a step that both agencies see, and that both log. */
export async function takeStep(
  tx: Transaction,
  { person }: Actor,
  changed: StoredRequest,
  taken: Omit<Step, 'at' | 'by'>,
  details: NewEntry['details'] = {},
): Promise<StoredRequest> {
  const step = { ...taken, at: tx.now().toISOString(), by: { id: person.id, name: person.name } };
  const request = storedRequestSchema.parse({ ...changed, steps: [...changed.steps, step] });
  const { id, draft, from, to, madeAt, status } = request;
  const state = { status, request: JSON.stringify(request) };
  const parties = { fromAgencyId: from.agencyId, toAgencyId: to.agencyId };
  await tx.db
    .insertInto('requests')
    .values({ id, mode: draft.mode, draftId: draft.id, madeAt, ...parties, ...state })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(state))
    .execute();
  await logForBoth(tx, [from.agencyId, to.agencyId], {
    kind: taken.kind === 'made' ? 'request-made' : 'request-changed',
    mode: draft.mode,
    subjectId: id,
    summary: `${eventName(draft.event)}, from ${from.agency} to ${to.name}. ${describeStep(step)}`,
    details,
  });
  return request;
}
