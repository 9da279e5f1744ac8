import type { Sender } from '@shared/alert/draft';
import { findCounty } from '@shared/geography/state';
import type { Plan } from './plan';

type Script = Plan['tests']['scripts'][number];

/** The studio's own words, for a test that is spoken but that the plan gives no script. */
export function plainTestScript(kind: 'monthly' | 'weekly'): string {
  return `This is a required ${kind} test of the Emergency Alert System. This is only a test. No action is needed.`;
}

/** The plan's monthly script for this sender, with its blanks filled in. */
export function monthlyScript(plan: Plan, sender: Sender): Script | undefined {
  const script = plan.tests.scripts.find(({ authorities }) => authorities?.includes(sender.authority) ?? true);
  if (!script) return undefined;
  const county = findCounty(plan.geography, sender.county ?? plan.seat)?.fullName ?? plan.geography.name;
  const callSign = /^[A-Z]{3,4}/.exec(sender.stationId?.toUpperCase() ?? '')?.[0];
  const station = plan.stations.find(({ name, role }) => role.startsWith('LP') && name.split('-')[0] === callSign);
  const text = script.text.replaceAll('{county}', county).replaceAll('{station}', station?.role ?? 'local primary');
  return { ...script, text };
}
