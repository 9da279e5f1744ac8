import { listFollowUps } from '@shared/api/alerts';
import { mayRead } from '@server/accounts/caller';
import { alertsInForce, readAlerts } from '@server/alerts/store';
import type { Api } from '@server/http/route';
import { readFollowUps } from './store';

export function followUpRoutes({ route, context }: Api): void {
  route(listFollowUps, async ({ caller, query: { mode, plan, alertId } }) => {
    if (!mayRead(caller, mode)) return [];
    const agencyId = caller.agency.id;
    const alerts =
      alertId === undefined
        ? await alertsInForce(context, { mode, plan, agencyId })
        : (await readAlerts(context, [alertId])).filter(
            ({ agency, draft }) => agency.id === agencyId && draft.mode === mode,
          );
    return readFollowUps(context, alerts);
  });
}
