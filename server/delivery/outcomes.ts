import type { Alert } from '@shared/alert/alert';
import { postingsOf, type Posting } from '@shared/alert/delivery';
import { describeAlertKind } from '@shared/alert/kind';
import type { AlertState } from '@shared/alert/life-cycle';
import { postingColumns, withOutcomes } from '@server/alerts/store';
import type { Transaction } from '@server/log/record';

interface Change {
  /** What happened, for the log. */
  words: string;
  /** With `dueAt` undefined, the deadline stands. */
  played?: { state: AlertState; dueAt: string | null | undefined };
  /** Each takes the place of its route's last. */
  postings?: readonly Posting[];
  /** What was sent or answered, for the log of the alert's own agency. */
  evidence?: Record<string, unknown>;
}

/** The only way that an outcome changes. The log entry is made from the change itself, so the two cannot disagree. */
export async function recordOutcome(tx: Transaction, alert: Alert, change: Change): Promise<Alert> {
  const { words, played, postings = [], evidence } = change;
  const state = played?.state ?? alert.state;
  const deliveries = [...new Map([...postingsOf(alert), ...postings].map((each) => [each.route, each])).values()];
  await tx.db
    .updateTable('alerts')
    .set(postingColumns(deliveries))
    .$if(played !== undefined, (update) =>
      update.set({ status: state.status, state: JSON.stringify(state), dueAt: played?.dueAt }),
    )
    .where('id', '=', alert.id)
    .execute();
  const { mode, requestId } = alert.draft;
  const entry = { mode, summary: `${describeAlertKind(alert.draft)}: ${words}`, details: { deliveries, state } };
  const details = { ...evidence, ...entry.details };
  await tx.log({ ...entry, details, kind: 'alert-outcome', agencyId: alert.agency.id, subjectId: alert.id });

  // The agency that asked for it has its own log, which must not end at "Released".
  const request = await tx.db
    .selectFrom('requests')
    .select('fromAgencyId')
    .where('id', '=', requestId ?? '')
    .executeTakeFirst();
  const asker = request?.fromAgencyId ?? alert.agency.id;
  if (asker !== alert.agency.id) {
    await tx.log({ ...entry, kind: 'request-changed', agencyId: asker, subjectId: requestId });
  }
  return withOutcomes(alert, state, deliveries);
}
