import type { Sender } from '@shared/alert/draft';
import { findCounty } from '@shared/geography/state';
import type { Plan } from '@shared/plans/plan';
import { stationsOf } from '@shared/plans/territory';

type Script = Plan['tests']['scripts'][number];

/** The studio's own words, for a test that is spoken but that the plan gives no script. */
export function plainTestScript(kind: 'monthly' | 'weekly'): string {
  return `This is a required ${kind} test of the Emergency Alert System. This is only a test. No action is needed.`;
}

export function scriptFor(plan: Plan, authorityId: string): Script | undefined {
  return plan.tests.scripts.find(({ authorities }) => authorities?.includes(authorityId) ?? true);
}

/** A script for reading, where the sender is not known. */
export function withBlanks(text: string): string {
  return text.replaceAll('{county}', '[county]').replaceAll('{station}', '[LP-1 or LP-2]');
}

/** The plan's monthly script for this sender, with its blanks filled in. */
export function monthlyScript(plan: Plan, sender: Sender): Script | undefined {
  const script = scriptFor(plan, sender.authority);
  if (!script) return undefined;
  const county = findCounty(plan.geography, sender.county ?? plan.seat)?.fullName ?? plan.geography.name;
  const station = stationsOf(plan, sender).find(({ role }) => role.startsWith('LP'));
  const text = script.text.replaceAll('{county}', county).replaceAll('{station}', station?.role ?? 'local primary');
  return { ...script, text };
}
