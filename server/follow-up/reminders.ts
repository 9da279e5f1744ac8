import { areaWarned } from '@shared/alert/in-force';
import { describeAlertKind } from '@shared/alert/kind';
import { letExpire, listReminders, type Reminder } from '@shared/api/reminders';
import { followUpKinds } from '@shared/follow-up/drafts';
import { describeSomeLocations } from '@shared/geography/location';
import { eventName } from '@shared/same/event-codes';
import { MINUTE_MS } from '@shared/text/clock';
import type { Caller } from '@server/accounts/caller';
import { readHistory } from '@server/alerts/history';
import { ownAlert } from '@server/alerts/own-alert';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { currentPlan } from '@server/plans/store';

const REMIND_BEFORE_MS = 10 * MINUTE_MS;

/** The log is the only record of the answer. */
async function leftToExpire({ db }: Store, alertIds: string[]): Promise<Set<string>> {
  const entries = await db
    .selectFrom('log')
    .select('subjectId')
    .where('subjectId', 'in', alertIds)
    .where('kind', '=', 'left-to-expire')
    .execute();
  return new Set(entries.map(({ subjectId }) => subjectId));
}

async function remindersFor(store: Store, { person, agency }: Caller): Promise<Reminder[]> {
  const now = store.now();
  const alerts = await readHistory(store, (alert) =>
    alert.and({ mode: 'live', plan: agency.plan, agencyId: agency.id }).and('expiresAt', '>', now.toISOString()),
  );
  const standing = alerts.filter((alert) => alert.person.id === person.id && areaWarned(alert, now).length > 0);
  if (standing.length === 0) return [];
  const answered = await leftToExpire(
    store,
    standing.map(({ id }) => id),
  );
  const plan = await currentPlan(store, agency.plan);
  return standing
    .filter(({ id }) => !answered.has(id))
    .map((alert) => ({
      alertId: alert.id,
      title: `${eventName(alert.draft.event)} for ${describeSomeLocations(plan.geography, areaWarned(alert, now))}`,
      remindAt: new Date(Date.parse(alert.expiresAt) - REMIND_BEFORE_MS).toISOString(),
      expiresAt: alert.expiresAt,
      allClear: followUpKinds({ plan, now, alerts }, alert).includes('all-clear'),
    }))
    .sort((a, b) => a.expiresAt.localeCompare(b.expiresAt));
}

export function reminderRoutes({ route, context }: Api): void {
  route(listReminders, ({ caller }) => remindersFor(context, caller));

  route(letExpire, async ({ caller, params }) => {
    await record(context, caller, async (tx) => {
      const { id, person, draft, area } = await ownAlert(tx, caller, params.id);
      if (person.id !== caller.person.id) throw new Refusal(403, `${person.name} sent this, and has its reminder.`);
      // Another of her devices may have answered, or a colleague's all clear have come first.
      if (!(await remindersFor(tx, caller)).some(({ alertId }) => alertId === id)) return;
      const summary = `${describeAlertKind(draft)} for ${area}: Left to expire`;
      await tx.log({ kind: 'left-to-expire', subjectId: id, summary });
    });
    return {};
  });
}
