import alabama from './data/al.json';
import alaska from './data/ak.json';
import georgia from './data/ga.json';
import northCarolina from './data/nc.json';
import southeastOhio from './data/oh-se.json';
import ohio from './data/oh.json';
import type { Plan } from './plan';
import { parsePlan } from './plan-file';

let plans: Plan[] | undefined;

/** For the server and tests. The page gets its plan from the API, where amendments apply. */
export function bundledPlans(): Plan[] {
  plans ??= [alabama, alaska, georgia, northCarolina, ohio, southeastOhio].map((file) => {
    const plan = parsePlan(file);
    if (!plan.ok) throw new Error(`The bundled plan ${file.id} is faulty:\n${plan.reason}`);
    return plan.value;
  });
  return plans;
}
