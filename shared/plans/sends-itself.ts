import type { Sender } from '@shared/alert/draft';
import { directors } from './choices';
import type { Plan } from './plan';
import { listedCodes, senderStanding } from './standing';

/** Whether the plan lets this agency send anything to stations itself. One that can only ask another needs no encoder. */
export function sendsItself(plan: Plan, sender: Sender): boolean {
  return (
    directors(plan, sender).length > 0 ||
    listedCodes(plan).some((code) => senderStanding(plan, sender, code).kind === 'allowed')
  );
}
