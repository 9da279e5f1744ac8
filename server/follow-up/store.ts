import type { Alert } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import { coversArea, retracts, type FollowUp } from '@shared/follow-up/standing';
import { criteriaFor } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { lacksRecord } from '@shared/requests/answer';
import type { Caller } from '@server/accounts/caller';
import { readAlerts, toAlert } from '@server/alerts/store';
import type { Store } from '@server/context';
import { Refusal } from '@server/http/refusal';

/** The follow-ups of these alerts that went out in full, oldest first. One counts even after it has itself expired. */
export async function readFollowUps(store: Store, alerts: readonly Alert[]): Promise<FollowUp[]> {
  if (alerts.length === 0) return [];
  const earlierIds = alerts.map(({ id }) => id);
  const rows = await store.db
    .selectFrom('follow_ups')
    .innerJoin('alerts', 'alerts.id', 'follow_ups.alertId')
    .select(['release', 'state'])
    .where('earlierId', 'in', earlierIds)
    .where('status', 'in', ['sent', 'published'])
    .orderBy('issuedAt')
    .execute();
  const later = rows.map(toAlert);
  // An all clear that was itself corrected has ended nothing.
  const undone = await readFollowUps(
    store,
    later.filter(({ draft }) => retracts(draft.follows?.kind)),
  );
  return later.flatMap(({ id, draft, issuedAt }) => {
    const earlier = alerts.find((alert) => alert.id === draft.follows?.alertId);
    if (!earlier || !draft.follows || undone.some(({ follows, kind }) => follows === id && kind === 'correction'))
      return [];
    return { id, follows: earlier.id, kind: draft.follows.kind, issuedAt, wholeArea: coversArea(draft, earlier.draft) };
  });
}

/** The alert that a draft follows up. Following one lifts some rules, so the claim is never taken on trust. */
export async function followedAlert(
  store: Store,
  caller: Caller,
  plan: Plan,
  draft: Draft,
): Promise<Alert | undefined> {
  if (!draft.follows) return undefined;
  const [earlier] = await readAlerts(store, [draft.follows.alertId]);
  if (earlier?.agency.id !== caller.agency.id || earlier.draft.mode !== draft.mode || earlier.draft.plan !== plan.id) {
    throw new Refusal(422, 'This follows up an alert that your agency has not sent in this mode. Start a new draft.');
  }
  if (earlier.state.status === 'lapsed') {
    throw new Refusal(422, 'The alert that this follows up was never played. Start a new draft.');
  }
  if (draft.directedBy !== earlier.draft.directedBy && lacksRecord(plan, { ...draft, follows: undefined })) {
    throw new Refusal(422, 'That agency did not ask for the alert that this follows up. Enter its request first.');
  }
  // A retraction attests no criteria, so it cannot bring in a code that has them.
  if (
    retracts(draft.follows.kind) &&
    draft.event !== earlier.draft.event &&
    criteriaFor(plan, draft.event).length > 0
  ) {
    throw new Refusal(422, `${draft.event} cannot take back another kind of alert. Use ${earlier.draft.event}.`);
  }
  if (draft.follows.kind === 'all-clear' && plan.events[earlier.draft.event]?.neverTerminated) {
    throw new Refusal(
      422,
      `The plan sends no all clear over EAS for ${earlier.draft.event}. Tell stations another way.`,
    );
  }
  return earlier;
}
