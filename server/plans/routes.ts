import { getPlan, getPlanVersion, listPlanHistory, listPlans } from '@shared/api/plans';
import type { Api } from '@server/http/route';
import { currentPlan, currentPlans, planAtVersion, planHistory, storeBundledPlans } from './store';

export function planRoutes({ app, route, context }: Api): void {
  app.addHook('onReady', () => storeBundledPlans(context));

  route(listPlans, () => currentPlans(context));
  route(getPlan, ({ params }) => currentPlan(context, params.id));
  route(getPlanVersion, ({ params }) => planAtVersion(context, params.id, params.version));
  route(listPlanHistory, ({ params }) => planHistory(context, params.id));
}
