import { bundledPlans } from '@shared/plans/bundled';
import type { Plan } from '@shared/plans/plan';
import type { Store } from '@server/context';
import { Refusal } from '@server/http/refusal';

export function currentPlan(_store: Store, planId: string): Promise<Plan> {
  const plan = bundledPlans().find(({ id }) => id === planId);
  if (!plan) throw new Refusal(404, `There is no plan "${planId}".`);
  return Promise.resolve(plan);
}
