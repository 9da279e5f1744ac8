import { z } from 'zod';
import type { Draft } from '@shared/alert/draft';
import { countiesCovered } from '@shared/geography/location';
import { isScriptedTest } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { eventName, findEvent } from '@shared/same/event-codes';

/** Which of an agency's live alerts need a second person. */
export const policySchema = z.strictObject({
  everyAlert: z.boolean(),
  statewide: z.boolean(),
  events: z.array(z.string().refine((code) => findEvent(code) !== undefined, 'That is not an event code.')).max(100),
});

export type Policy = z.infer<typeof policySchema>;

export const DEFAULT_POLICY: Policy = { everyAlert: false, statewide: true, events: ['CDW', 'NUW', 'RHW'] };

/** The kind of alert, as in "a statewide alert", for which the policy names this one, if it does. */
export function policyCovers(policy: Policy, { geography }: Plan, { event, locations }: Draft): string | undefined {
  if (policy.events.includes(event)) return `every ${eventName(event)}`;
  // Naming each county reaches the same people as the state's own code.
  if (policy.statewide && countiesCovered(geography, locations).length >= geography.counties.length) {
    return 'a statewide alert';
  }
  return policy.everyAlert ? 'every alert' : undefined;
}

/** Why this draft needs a second person, if it does. `ready` is the judgement of a follow-up, never its own claim. */
export function whySecondPerson(policy: Policy, plan: Plan, draft: Draft, ready: boolean): string | undefined {
  const exempt = isScriptedTest(plan, draft) || (ready && draft.follows?.kind === 'correction');
  return exempt ? undefined : policyCovers(policy, plan, draft);
}

export function describePolicy({ everyAlert, statewide, events }: Policy): string {
  if (everyAlert) return 'every alert';
  return [...(statewide ? ['statewide alerts'] : []), ...events].join(', ') || 'no alert';
}
