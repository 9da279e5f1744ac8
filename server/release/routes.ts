import type { Alert } from '@shared/alert/alert';
import { getAlert, listAlertsInForce, listUnsettledAlerts, releaseAlert, reportAlertEvent } from '@shared/api/alerts';
import { listSentTests } from '@shared/api/plans';
import { mayRead, type Caller } from '@server/accounts/caller';
import { sentTests } from '@server/alerts/sent-tests';
import { alertsInForce, alertsOwingEom, readAlerts } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { advance, settleOverdue } from './progress';
import { release } from './release';

async function ownAlert(store: Store, caller: Caller, id: string): Promise<Alert> {
  const [alert] = await readAlerts(store, [id]);
  if (alert?.agency.id !== caller.agency.id || !mayRead(caller, alert.draft.mode)) {
    throw new Refusal(404, 'Your agency has no such alert.');
  }
  return alert;
}

export function releaseRoutes({ app, route, context }: Api): void {
  repeat(app, 1000, () => settleOverdue(context));

  route(releaseAlert, ({ caller, body }) => release(context, caller, body));

  route(reportAlertEvent, async ({ caller, params, body }) => {
    await settleOverdue(context);
    return record(context, caller, async (tx) => {
      const alert = await ownAlert(tx, caller, params.id);
      // A colleague who takes over the desk may report how an alert ended, but only its sender starts it.
      const standsIn =
        body.type !== 'started' &&
        body.type !== 'unplayed' &&
        (alert.draft.mode === 'practice' || caller.grants.includes('originator'));
      if (alert.person.id !== caller.person.id && !standsIn) {
        throw new Refusal(403, `This alert is for ${alert.person.name} to play.`);
      }
      return advance(tx, alert, body);
    });
  });

  route(getAlert, ({ caller, params }) => ownAlert(context, caller, params.id));

  route(listSentTests, ({ caller }) => sentTests(context, caller.agency.id));

  route(listUnsettledAlerts, ({ caller }) => alertsOwingEom(context, caller.agency.id));

  route(listAlertsInForce, ({ caller, query }) => alertsInForce(context, { ...query, agencyId: caller.agency.id }));
}
