import { countiesCovered } from '@shared/geography/location';
import { STATION_ROLES, type Plan, type PlanFile, type Station } from './plan';
import { countiesServed } from './territory';

/** What a plan can ask of stations that receive a code. */
export const RELAY_DUTIES = {
  mandatory: { label: 'Mandatory', meaning: 'Stations that take part in the plan must be set to carry this code.' },
  recommended: { label: 'Recommended', meaning: 'The plan recommends this code. Each station decides.' },
  optional: { label: 'Optional', meaning: 'The plan leaves this code to each station. Some may not carry it.' },
  logged: { label: 'Logged only', meaning: 'Stations log a weekly test, and do not relay it.' },
  unknown: { label: 'Not known', meaning: 'This copy of the plan does not say whether stations carry this code.' },
};

type RelayDuty = keyof typeof RELAY_DUTIES;

interface Relays {
  /** The stations that serve at least one of the chosen counties. */
  serving: Station[];
  /** The stations that the plan lists without saying which counties they serve. */
  unplaced: Station[];
  /** The chosen counties for which the plan lists no local primary, where it does for others. */
  withoutPrimary: string[];
}

export function relayDuty(plan: PlanFile, event: string): RelayDuty {
  // Whatever a plan says, stations relay the monthly test and only log the weekly one (47 CFR 11.61).
  if (event === 'RMT') return 'mandatory';
  if (event === 'RWT') return 'logged';
  const { relay } = plan.codes;
  if (!relay) return 'unknown';
  if (relay.mandatory.includes(event)) return 'mandatory';
  return relay.recommended.includes(event) ? 'recommended' : 'optional';
}

export function isLocalPrimary({ role }: Station): boolean {
  return role.startsWith('LP');
}

export function byRole(stations: readonly Station[]): { role: Station['role']; stations: Station[] }[] {
  return STATION_ROLES.map((role) => ({ role, stations: stations.filter((each) => each.role === role) })).filter(
    (group) => group.stations.length > 0,
  );
}

export function relaysFor(plan: Plan, locations: readonly string[]): Relays {
  const chosen = countiesCovered(plan.geography, locations);
  const primaries = new Set(plan.stations.filter(isLocalPrimary).flatMap((each) => countiesServed(plan, each) ?? []));
  return {
    serving: plan.stations.filter((station) => countiesServed(plan, station)?.some((fips) => chosen.includes(fips))),
    unplaced: plan.stations.filter((station) => !countiesServed(plan, station)),
    withoutPrimary: primaries.size > 0 ? chosen.filter((fips) => !primaries.has(fips)) : [],
  };
}
