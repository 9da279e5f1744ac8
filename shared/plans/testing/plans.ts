import { draftSchema } from '@shared/alert/draft';
import { bundledPlans } from '@shared/plans/bundled';
import { check } from '@shared/plans/check';
import { parsePlan } from '@shared/plans/plan-file';

export const NOW = new Date('2027-05-11T16:20:00Z');

export function bundled(id: string) {
  return bundledPlans().find((plan) => plan.id === id)!;
}

export function planFrom(file: unknown) {
  const plan = parsePlan(file);
  if (!plan.ok) throw new Error(plan.reason);
  return plan.value;
}

const STARTS = {
  'oh-se': { authority: 'county-ema', county: '39115', locations: ['039115'] },
  oh: { authority: 'county-ema', county: '39151', stationId: 'STARCOEM', locations: ['039151'] },
  ga: { authority: 'gema', stationId: 'GEMA', locations: ['013051'] },
  nc: { authority: 'ncem', locations: ['037021'] },
  al: { authority: 'aema', stationId: 'AEMA', locations: ['001097'] },
  ak: { authority: 'des', locations: ['002090'] },
};

/** A CEM that the plan allows, with whatever a test changes. */
export function draftFor(plan: string, changes = {}) {
  const message = 'A gas main has broken on Mill Street. Stay away until crews say that it is safe.';
  return draftSchema.parse({ plan, event: 'CEM', durationMinutes: 60, message, ...STARTS[plan], ...changes });
}

export function checked(plan: string, changes = {}, moment = {}) {
  return check(bundled(plan), draftFor(plan, changes), { now: NOW, ...moment });
}

/** "error:event" for each finding. */
export function faultsOf({ findings }) {
  return findings.map(({ level, field }) => `${level}:${field}`);
}
