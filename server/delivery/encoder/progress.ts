import type { Alert } from '@shared/alert/alert';
import { describeOutcomes, type Posting } from '@shared/alert/delivery';
import { isTakenBack, LAPSE_SECONDS, transition, type AlertEvent } from '@shared/alert/life-cycle';
import { BEAT_MS, SILENCE_MS } from '@shared/api/standby';
import { timeline } from '@shared/same/sequence';
import { ALERT_COLUMNS, toAlert } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { recordOutcome } from '@server/delivery/outcomes';
import { Refusal } from '@server/http/refusal';
import { record, systemActor, type Transaction } from '@server/log/record';

/** How long after its last EOM an alert's report may be late before its outcome is called unknown. */
const REPORT_GRACE_SECONDS = 30;

/** A console says at each beat that it is still playing, so its death is known long before its alert would have ended. */
export function consoleReportDue(heardAt: Date): string {
  return new Date(heardAt.getTime() + SILENCE_MS + BEAT_MS).toISOString();
}

function reportDue(alert: Alert, startedAt: Date): string {
  if (alert.byConsole) return consoleReportDue(startedAt);
  const seconds = timeline(alert).reduce((total, part) => total + part.seconds, REPORT_GRACE_SECONDS);
  return new Date(startedAt.getTime() + seconds * 1000).toISOString();
}

/** What becomes of an alert's other deliveries once its sender has stopped it. */
export type Withdraw = (alert: Alert, now: Date) => Posting[];

export async function advance(tx: Transaction, alert: Alert, event: AlertEvent, withdraw: Withdraw): Promise<Alert> {
  const changed = transition(alert.state, event);
  if (!changed.ok) throw new Refusal(409, changed.reason, { code: alert.state.status });
  const state = changed.value;
  const begins = alert.state.status !== 'on-air';
  const dueAt = state.status !== 'on-air' ? null : begins ? reportDue(alert, tx.now()) : undefined;
  const postings = isTakenBack(state) && !isTakenBack(alert.state) ? withdraw({ ...alert, state }, tx.now()) : [];
  const words =
    event.type === 'eom-sent' ? 'The EOM that was owed was sent' : describeOutcomes({ state, deliveries: postings });
  return recordOutcome(tx, alert, { words, played: { state, dueAt }, postings });
}

/** A deadline that is further off than a new one would be is from before the clock was set back. */
async function pullInDeadlines({ db, now }: Store): Promise<void> {
  const lapse = (): string => new Date(now().getTime() + LAPSE_SECONDS * 1000).toISOString();
  const rows = await db
    .selectFrom('alerts')
    .select([...ALERT_COLUMNS, 'dueAt'])
    .where('dueAt', '>', lapse())
    .execute();
  for (const row of rows) {
    const alert = toAlert(row);
    const dueAt = alert.state.status === 'on-air' ? reportDue(alert, now()) : lapse();
    if (row.dueAt === null || row.dueAt <= dueAt) continue;
    await db.updateTable('alerts').set({ dueAt }).where('id', '=', alert.id).where('dueAt', '=', row.dueAt).execute();
  }
}

/** A release that was not played lapses, and one whose page fell silent has an unknown outcome. */
export async function settleOverdue(store: Store, withdraw: Withdraw): Promise<void> {
  const overdue = async ({ db, now }: Store): Promise<Alert[]> =>
    (await db.selectFrom('alerts').select(ALERT_COLUMNS).where('dueAt', '<', now().toISOString()).execute()).map(
      toAlert,
    );
  await pullInDeadlines(store);
  if ((await overdue(store)).length === 0) return;
  await record(store, systemActor('Server'), async (tx) => {
    for (const alert of await overdue(tx)) {
      await advance(tx, alert, { type: alert.state.status === 'released' ? 'lapsed' : 'lost' }, withdraw);
    }
  });
}
