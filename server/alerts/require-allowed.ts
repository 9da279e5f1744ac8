import type { Check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import { listAny } from '@shared/text/words';
import { Refusal } from '@server/http/refusal';

export function requireAllowed(plan: Plan, result: Check): Check {
  const { verdict, via, findings } = result;
  if (verdict === 'allowed') return result;
  const takers = plan.authorities.filter(({ id }) => via.includes(id)).map(({ name }) => name);
  const errors = findings
    .filter(({ level }) => level === 'error')
    .map(({ message, source }) => `${message} (${source})`);
  const reason =
    verdict === 'request' ? `The plan has this agency ask ${listAny(takers)} to send it.` : errors.join(' ');
  throw new Refusal(422, reason, { code: verdict, findings });
}
