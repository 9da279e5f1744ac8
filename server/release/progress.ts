import type { Alert } from '@shared/alert/alert';
import { describeState, transition, type AlertEvent } from '@shared/alert/life-cycle';
import { eventName } from '@shared/same/event-codes';
import { timeline } from '@shared/same/sequence';
import { toAlert } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { record, systemActor, type Transaction } from '@server/log/record';

/** How long after its last EOM an alert's report may be late before its outcome is called unknown. */
const REPORT_GRACE_SECONDS = 30;

function reportDue(alert: Alert, startedAt: Date): string {
  const seconds = timeline(alert).reduce((total, part) => total + part.seconds, REPORT_GRACE_SECONDS);
  return new Date(startedAt.getTime() + seconds * 1000).toISOString();
}

/** The log entry is made from the change itself, so the two cannot disagree. */
export async function advance(tx: Transaction, alert: Alert, event: AlertEvent): Promise<Alert> {
  const changed = transition(alert.state, event);
  if (!changed.ok) throw new Refusal(409, changed.reason, { code: alert.state.status });
  const state = changed.value;
  const dueAt = state.status === 'on-air' ? reportDue(alert, tx.now()) : null;
  await tx.db
    .updateTable('alerts')
    .set({ status: state.status, state: JSON.stringify(state), dueAt })
    .where('id', '=', alert.id)
    .execute();
  const { event: code, mode, requestId } = alert.draft;
  const outcome = event.type === 'eom-sent' ? 'The EOM that was owed was sent' : describeState(state);
  const entry = { mode, summary: `${eventName(code)}: ${outcome}`, details: { state } };
  await tx.log({ ...entry, kind: 'alert-outcome', agencyId: alert.agency.id, subjectId: alert.id });

  // The agency that asked for it has its own log, which must not end at "Released".
  const request = await tx.db
    .selectFrom('requests')
    .select('fromAgencyId')
    .where('id', '=', requestId ?? '')
    .executeTakeFirst();
  const asker = request?.fromAgencyId ?? alert.agency.id;
  if (asker !== alert.agency.id)
    await tx.log({ ...entry, kind: 'request-changed', agencyId: asker, subjectId: requestId });
  return { ...alert, state };
}

/** A release that was not played lapses, and one whose console fell silent has an unknown outcome. */
export async function settleOverdue(store: Store): Promise<void> {
  const overdue = ({ db, now }: Store): Promise<{ release: string; state: string }[]> =>
    db.selectFrom('alerts').select(['release', 'state']).where('dueAt', '<', now().toISOString()).execute();
  if ((await overdue(store)).length === 0) return;
  await record(store, systemActor('Server'), async (tx) => {
    for (const alert of (await overdue(tx)).map(toAlert)) {
      await advance(tx, alert, { type: alert.state.status === 'released' ? 'lapsed' : 'lost' });
    }
  });
}
