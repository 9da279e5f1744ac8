import { getPlan, getPlanVersion, listFederalStarts, listPlanHistory, listPlans } from '@shared/api/plans';
import { federalStarts } from '@shared/plans/federal';
import type { Api } from '@server/http/route';
import { currentPlan, currentPlans, planAtVersion, planHistory, storeBundledPlans } from './store';

export function planRoutes({ app, route, context }: Api): void {
  app.addHook('onReady', () => storeBundledPlans(context));

  route(listPlans, () => currentPlans(context));
  route(listFederalStarts, federalStarts);
  route(getPlan, ({ params }) => currentPlan(context, params.id));
  route(getPlanVersion, ({ params }) => planAtVersion(context, params.id, params.version));
  route(listPlanHistory, ({ params }) => planHistory(context, params.id));
}
