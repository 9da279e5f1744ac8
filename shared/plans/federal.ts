import type { County, StateGeography } from '@shared/geography/state';
import { findState, listStates } from '@shared/geography/states';
import { WEATHER_SERVICE_ONLY } from '@shared/same/event-codes';
import { bundledPlans } from './bundled';
import { STATE_CODES } from './fields';
import type { Plan } from './plan';
import { parsePlan } from './plan-file';

/** 47 CFR 11.21 leaves who may activate to each state's plan, so an agency of these kinds starts with no code. */
const UNAUTHORIZED = {
  originator: 'CIV',
  section: '47 CFR 11.21',
  refusal: 'If your agency has this authority in writing, an administrator can enter it on the Plan page.',
  grants: [],
};

const AUTHORITIES = [
  { ...UNAUTHORIZED, id: 'county-ema', name: 'Local emergency management', local: true },
  { ...UNAUTHORIZED, id: 'local-law', name: 'Local law enforcement', local: true },
  { ...UNAUTHORIZED, id: 'local-government', name: 'City or tribal government', local: true },
  { ...UNAUTHORIZED, id: 'state-agency', name: 'State or territorial agency' },
  {
    ...UNAUTHORIZED,
    id: 'broadcaster',
    name: 'Broadcast station or cable system',
    originator: 'EAS',
    grants: [{ may: 'send', events: ['RWT'], section: '47 CFR 11.61(a)(2)' }],
  },
];

/** The states and territories that have no bundled plan, each with the id that its rules take. */
export function federalStarts(): { id: string; name: string; state: string }[] {
  return listStates()
    .filter(({ fips }) => !bundledPlans().some(({ state }) => state === fips))
    .map(({ fips, name, postal }) => ({ id: `us-${postal.toLowerCase()}`, name, state: fips }));
}

function middleCounty({ counties }: StateGeography): County {
  const spread = ({ centre: [north, east] }: County): number =>
    counties.reduce((sum, { centre }) => sum + Math.hypot(centre[0] - north, centre[1] - east), 0);
  return counties.map((county) => ({ county, far: spread(county) })).reduce((a, b) => (b.far < a.far ? b : a)).county;
}

/** Where an agency starts that has no bundled plan: the federal rules, and no rule of any state. */
export function federalPlan(id: string): Plan | undefined {
  const geography = findState(federalStarts().find((start) => start.id === id)?.state ?? '');
  if (!geography) return undefined;
  const seat = middleCounty(geography);
  const plan = parsePlan({
    id,
    name: geography.name,
    citeAs: 'Local rules',
    edition: 'Federal rules, no state plan',
    state: geography.fips,
    timeZone: seat.timeZone,
    seat: seat.fips,
    noStatePlan: true,
    codes: { section: '47 CFR 11.31(e)', listed: STATE_CODES.filter((code) => !WEATHER_SERVICE_ONLY.includes(code)) },
    authorities: AUTHORITIES,
    voice: { section: '47 CFR 11.33(a)(3)', maxSeconds: 120 },
  });
  if (!plan.ok) throw new Error(`The federal rules for ${geography.name} are faulty:\n${plan.reason}`);
  return plan.value;
}
