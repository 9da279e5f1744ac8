import { listUnsettledAlerts, reportAlertEvent } from '@shared/api/alerts';
import { ownAlert } from '@server/alerts/own-alert';
import { alertsOwingEom } from '@server/alerts/store';
import { Refusal } from '@server/http/refusal';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { record } from '@server/log/record';
import { advance, settleOverdue, type Withdraw } from './progress';
import { remoteControlRoutes } from './remote-control';
import { standbyLinks } from './standby-links';
import { standbyRoutes } from './standby-routes';

/**
 * The route that a page takes, the sender's own or a console's: it plays the alert, and reports how that went. Practice goes the
 * same way, to a monitor.
 */
export function encoderRoutes(api: Api, withdraw: Withdraw): void {
  const { app, route, context } = api;
  standbyLinks(api, withdraw);
  standbyRoutes(api, withdraw);
  remoteControlRoutes(api);
  repeat(app, 1000, () => settleOverdue(context, withdraw));

  route(reportAlertEvent, async ({ caller, params, body }) => {
    await settleOverdue(context, withdraw);
    return record(context, caller, async (tx) => {
      const alert = await ownAlert(tx, caller, params.id);
      if (alert.byConsole && body.type !== 'eom-sent') throw new Refusal(403, 'This alert is for a console to play.');
      // A colleague who takes over the desk may report how an alert ended, but only its sender starts it.
      const standsIn =
        body.type !== 'started' &&
        body.type !== 'unplayed' &&
        (alert.draft.mode === 'practice' || caller.grants.includes('originator'));
      if (alert.person.id !== caller.person.id && !standsIn) {
        throw new Refusal(403, `This alert is for ${alert.person.name} to play.`);
      }
      return advance(tx, alert, body, withdraw);
    });
  });

  route(listUnsettledAlerts, ({ caller }) => alertsOwingEom(context, caller.agency.id));
}
