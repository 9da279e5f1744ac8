import type { Draft, Sender } from '@shared/alert/draft';
import { countyLocation, statewideLocation } from '@shared/geography/location';
import { findCounty } from '@shared/geography/state';
import { eventName, findEvent } from '@shared/same/event-codes';
import type { Authority } from './authority';
import { cite } from './cite';
import type { Plan } from './plan';
import { findAuthority, listedCodes, senderStanding, type Standing } from './standing';
import { limitOf } from './territory';

export interface EventChoice {
  code: string;
  name: string;
  standing: Standing['kind'];
  via: string[];
  source: string;
  /** When the plan says to use this code. */
  use?: string;
  /** The plan's own name for the alert. */
  called?: string;
}

/** Its own codes, then those it only backs up or must request, then tests, then the rest. */
function rank(code: string, standing: Standing): number {
  if (standing.kind === 'refused') return 4;
  if (findEvent(code)?.kind === 'test' || code === 'DMO') return 3;
  if (standing.kind === 'request') return 2;
  return standing.grant.warning ? 1 : 0;
}

/** Every code of the plan, with what this agency may send first. A station's choices widen with `directedBy`. */
export function eventChoices(plan: Plan, sender: Sender & Pick<Draft, 'directedBy'>): EventChoice[] {
  const section = findAuthority(plan, sender.authority)?.section ?? plan.codes.section;
  return listedCodes(plan)
    .map((code) => ({ code, name: eventName(code), standing: senderStanding(plan, sender, code) }))
    .sort((a, b) => rank(a.code, a.standing) - rank(b.code, b.standing) || a.name.localeCompare(b.name))
    .map(({ code, name, standing }) => ({
      code,
      name,
      standing: standing.kind,
      via: standing.kind === 'request' ? standing.via : [],
      source: cite(plan, standing.grant?.section ?? section, 'codes').source,
      use: plan.events[code]?.use?.text,
      called: plan.events[code]?.called?.name,
    }));
}

/** The period in minutes, where the plan leaves no choice. */
export function fixedPeriod(plan: Plan, event: string): number | undefined {
  return event === 'RMT' || event === 'RWT' ? plan.tests.periods?.[event] : undefined;
}

/** The counties that an agency's grants add up to, where every one of them sets a limit. */
function grantedCounties(plan: Plan, { authority, county }: Sender): string[] | undefined {
  const limits = (findAuthority(plan, authority)?.grants ?? [])
    .filter((grant) => grant.may !== 'not-send' && (grant.counties?.includes(county ?? '') ?? true))
    .map((grant) => limitOf(plan, grant, county) ?? []);
  return limits.length > 0 && limits.every((limit) => limit.length > 0) ? [...new Set(limits.flat())] : undefined;
}

/** The plan limits an agency's reach to stations, and to no other channel. */
export function wholeReach({ geography }: Plan): { counties: string[]; wholeState: boolean } {
  return { counties: geography.counties.map(({ fips }) => fips), wholeState: true };
}

/** All that an agency may alert, or ask another to. */
export function reach(plan: Plan, sender: Sender): { counties: string[]; wholeState: boolean } {
  const limit = findAuthority(plan, sender.authority)?.reach?.counties ?? grantedCounties(plan, sender);
  return limit ? { counties: limit, wholeState: false } : wholeReach(plan);
}

function testLocations(plan: Plan, sender: Sender, event: string): string[] | undefined {
  const authority = findAuthority(plan, sender.authority);
  const ownCounty = sender.county === undefined ? undefined : [countyLocation(sender.county)];
  if (authority?.testArea?.covers === 'state') return [statewideLocation(plan.geography)];
  if (authority?.reach && event === 'RMT') return authority.reach.counties.map((fips) => countyLocation(fips));
  if (authority?.originator !== 'CIV' || authority.local) return ownCounty;
  return reach(plan, sender).wholeState ? [statewideLocation(plan.geography)] : undefined;
}

/** The period and locations that the plan fixes or suggests for this code. Holds only the keys that it has. */
export function eventDefaults(plan: Plan, sender: Sender, event: string): Partial<Draft> {
  const defaults = plan.events[event]?.defaults;
  const durationMinutes = fixedPeriod(plan, event) ?? defaults?.durationMinutes;
  const statewide = defaults?.statewide && reach(plan, sender).wholeState;
  const locations = statewide
    ? [statewideLocation(plan.geography)]
    : findEvent(event)?.kind === 'test' && testLocations(plan, sender, event);
  return { ...(durationMinutes !== undefined && { durationMinutes }), ...(locations && { locations }) };
}

export function criteriaFor(plan: Plan, event: string): { id: string; text: string }[] {
  return plan.events[event]?.criteria?.all ?? [];
}

/** The authorities at whose direction this one may send. */
export function directors(plan: Plan, sender: Sender): Authority[] {
  const grants = findAuthority(plan, sender.authority)?.grants ?? [];
  const ids = grants.flatMap((grant) => (grant.may === 'send-if-directed' ? grant.by : []));
  return plan.authorities.filter(({ id }) => ids.includes(id));
}

/** The counties that can have an agency of this kind, or nothing where the authority is not a county's. */
export function homeCounties(plan: Plan, authorityId: string): string[] | undefined {
  if (!findAuthority(plan, authorityId)?.local) return undefined;
  return plan.counties ?? plan.geography.counties.map(({ fips }) => fips);
}

/** Empty where the agency sets its own. An id fixed for its county comes before one fixed for all. */
export function fixedStationIds(plan: Plan, sender: Sender): string[] {
  const fixed = findAuthority(plan, sender.authority)?.stationIds?.fixed ?? [];
  const own = fixed.filter(({ county }) => county === sender.county);
  return (own.length > 0 ? own : fixed.filter(({ county }) => county === undefined)).map(({ id }) => id);
}

export function senderTimeZone(plan: Plan, sender: Pick<Sender, 'county'>): string {
  return findCounty(plan.geography, sender.county ?? '')?.timeZone ?? plan.timeZone;
}

/** May `taker` take a request from `requester`? A county's agency serves its own, and a station its local area. */
export function servesCounty(plan: Plan, taker: Sender, requester: Sender): boolean {
  if (taker.plan !== requester.plan) return false;
  const [home, asking] = [taker.county, requester.county];
  if (asking === undefined || home === asking) return true;
  if (findAuthority(plan, taker.authority)?.local || !reach(plan, taker).counties.includes(asking)) return false;
  if (home === undefined || findAuthority(plan, taker.authority)?.originator !== 'EAS') return true;
  const areas = plan.areas.filter(({ counties }) => counties.includes(home));
  return areas.length === 0 || areas.some(({ counties }) => counties.includes(asking));
}

/** The counties that such an agency can name as its own. A station may name one, which says whom it serves. */
export function nameableCounties(plan: Plan, authorityId: string): string[] | undefined {
  const isStation = findAuthority(plan, authorityId)?.originator === 'EAS';
  return isStation ? plan.geography.counties.map(({ fips }) => fips) : homeCounties(plan, authorityId);
}

/** "Athens County EMA", from the plan alone. */
export function senderName(plan: Plan, { authority, county = '' }: Sender): string {
  const kind = findAuthority(plan, authority)?.name ?? '';
  const place = findCounty(plan.geography, county)?.fullName;
  return place ? `${place} ${kind.replace(/^(county|local) /i, '')}` : kind;
}
