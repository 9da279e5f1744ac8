import type { Alert } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import { followUpsOf, isWithdrawn, retracts, type FollowUp } from '@shared/alert/standing';
import { criteriaFor } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { lacksRecord } from '@shared/requests/answer';
import type { Caller } from '@server/accounts/caller';
import { readAlerts } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';

/** These alerts and all that are linked to them by follow-ups, however distantly, oldest first. */
export async function withKin(store: Store, alerts: readonly Alert[]): Promise<Alert[]> {
  const known = new Map(alerts.map((alert) => [alert.id, alert]));
  for (let newest = alerts; newest.length > 0;) {
    const ids = newest.map(({ id }) => id);
    const later = await store.db.selectFrom('follow_ups').select('alertId').where('earlierId', 'in', ids).execute();
    const linked = [...later, ...newest.flatMap(({ draft }) => draft.follows ?? [])].map(({ alertId }) => alertId);
    newest = await readAlerts(
      store,
      linked.filter((id) => !known.has(id)),
    );
    for (const alert of newest) known.set(alert.id, alert);
  }
  return [...known.values()].sort((a, b) => a.issuedAt.localeCompare(b.issuedAt));
}

const wentOutInFull = ({ state }: Alert): boolean => state.status === 'sent' || state.status === 'published';

/** The follow-ups of these alerts that went out in full. One counts even after it has itself expired. */
export async function readFollowUps(store: Store, alerts: readonly Alert[]): Promise<FollowUp[]> {
  const history = await withKin(store, alerts);
  return alerts.flatMap((alert) => followUpsOf(alert, history, wentOutInFull));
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
  // A colleague may have taken the alert back while this draft was open.
  const retraction = followUpsOf(earlier, await withKin(store, [earlier]), (later) => !isWithdrawn(later)).find(
    ({ kind, wholeArea }) => retracts(kind) && wholeArea,
  );
  if (retraction && !retracts(draft.follows.kind)) {
    const fate = retraction.kind === 'correction' ? 'been corrected as false' : 'had an all clear';
    throw new Refusal(409, `The alert that this follows up has since ${fate}. To warn again, start a new draft.`);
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
