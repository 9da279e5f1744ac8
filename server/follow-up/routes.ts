import { randomUUID } from 'node:crypto';
import { senderOf } from '@shared/accounts/agency';
import { getFollowUpDraft, listAlertsInForce, listFollowUps } from '@shared/api/alerts';
import { followUpDraft } from '@shared/follow-up/drafts';
import { followUpLinks } from '@shared/follow-up/links';
import { mayRead } from '@server/accounts/caller';
import { alertsInForce, geographyOf, isListed, readHistoryInForce } from '@server/alerts/history';
import { ownAlert } from '@server/alerts/own-alert';
import { orRefuse, Refusal } from '@server/http/refusal';
import type { Api } from '@server/http/route';
import { currentPlan } from '@server/plans/store';

export function followUpRoutes({ route, context }: Api): void {
  route(listAlertsInForce, ({ caller, query }) => {
    const alertId = mayRead(caller, query.mode) ? query.alertId : undefined;
    return alertsInForce(context, { ...query, alertId, agencyId: caller.agency.id });
  });

  route(listFollowUps, async ({ caller, query }) => {
    if (!mayRead(caller, query.mode)) return [];
    const agencyId = caller.agency.id;
    const history = await readHistoryInForce(context, { ...query, agencyId });
    const alerts = history.filter((alert) =>
      query.alertId === undefined
        ? isListed(alert, context.now())
        : alert.id === query.alertId && alert.agency.id === agencyId,
    );
    return alerts[0] ? followUpLinks(geographyOf(alerts[0]), alerts, history) : [];
  });

  route(getFollowUpDraft, async ({ caller, params, query }) => {
    const { id: alertId, draft } = await ownAlert(context, caller, params.id);
    const { mode } = draft;
    const plan = await currentPlan(context, draft.plan);
    const alerts = await alertsInForce(context, { mode, plan: plan.id, agencyId: caller.agency.id, alertId });
    const earlier = alerts.find(({ id }) => id === alertId);
    if (!earlier) throw new Refusal(404, 'Your agency has no such alert.');
    const ready = orRefuse(followUpDraft({ plan, now: context.now(), alerts }, earlier, query.kind));
    return { draft: { ...ready, ...(mode === 'live' && senderOf(caller.agency)), id: randomUUID() } };
  });
}
