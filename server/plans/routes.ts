import { getPlan, listPlans } from '@shared/api/plans';
import { bundledPlans } from '@shared/plans/bundled';
import type { Api } from '@server/http/route';
import { currentPlan } from './store';

export function planRoutes({ route, context }: Api): void {
  route(listPlans, () => bundledPlans());
  route(getPlan, ({ params }) => currentPlan(context, params.id));
}
