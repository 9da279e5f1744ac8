import type { Draft, Sender } from '@shared/alert/draft';
import { splitLocation } from '@shared/geography/location';
import { findEvent, WEATHER_SERVICE_ONLY } from '@shared/same/event-codes';
import type { Authority, Grant } from './authority';
import { STATE_CODES } from './fields';
import type { PlanFile } from './plan';
import { limitOf, listeningArea, staysIn } from './territory';

type GrantTo<May extends Grant['may']> = Extract<Grant, { may: May }>;

/** What an agency may do with one code. `ifDirected` tells whose direction would let it send. */
export type Standing =
  | { kind: 'allowed'; grant: GrantTo<'send' | 'send-if-directed'> }
  | { kind: 'request'; grant: GrantTo<'request'>; via: string[] }
  | { kind: 'refused'; grant?: Grant; ifDirected?: GrantTo<'send-if-directed'> };

type Intent = Pick<Draft, 'event' | 'county' | 'stationId' | 'directedBy'> & { locations?: readonly string[] };

export function findAuthority(plan: PlanFile, id: string | undefined): Authority | undefined {
  return plan.authorities.find((authority) => authority.id === id);
}

export function authorityNames(plan: PlanFile, ids: readonly string[]): string[] {
  return ids.map((id) => findAuthority(plan, id)?.name ?? id);
}

export function listedCodes(plan: PlanFile): readonly string[] {
  return (
    plan.codes.listed ??
    STATE_CODES.filter((code) => !WEATHER_SERVICE_ONLY.includes(code) || plan.events[code]?.addedBy)
  );
}

/** Whether a list of codes and groups has this code. */
export function namesCode(events: readonly string[], code: string): boolean {
  const event = findEvent(code);
  if (!event) return false;
  const groups = [event.kind, event.name.endsWith('Warning') && 'warnings', event.name.endsWith('Watch') && 'watches'];
  return [code, ...groups].some((name) => name && events.includes(name));
}

function grantCovers(grant: Grant, code: string): boolean {
  return namesCode(grant.events, code) && !namesCode(grant.except ?? [], code);
}

function firstCounty({ locations = [] }: Intent): string | undefined {
  return splitLocation(locations[0] ?? '')?.county;
}

function staysInLimit(plan: PlanFile, grant: GrantTo<'send'>, intent: Intent): boolean {
  // Where the agency's county is not known, the alert must at least stay in one area.
  const limit = limitOf(plan, grant, intent.county ?? (grant.ownAreaOnly ? firstCounty(intent) : undefined));
  return !limit || staysIn(limit, intent.locations ?? []);
}

function grantsFor(authority: Authority, { event, county = '' }: Intent): Grant[] {
  return authority.grants.filter((grant) => grantCovers(grant, event) && (grant.counties?.includes(county) ?? true));
}

/** A draft names only the kind of agency that directs, so any agency of that kind that the station serves will do. */
function directorReaches(plan: PlanFile, intent: Intent): boolean {
  const director = findAuthority(plan, intent.directedBy);
  if (!director || (director.reach && !staysIn(director.reach.counties, intent.locations ?? []))) return false;
  const homes = (director.local ? listeningArea(plan, intent) : undefined) ?? [firstCounty(intent)];
  return homes.some((county) => {
    const directing = { ...intent, county };
    const own = grantsFor(director, directing).filter((grant) => grant.may === 'send');
    return own.length === 0 || own.some((grant) => staysInLimit(plan, grant, directing));
  });
}

/** Whether the agency sends it itself. The first grant that settles that wins. */
function ownStanding(plan: PlanFile, authority: Authority, intent: Intent): Standing {
  let ifDirected: GrantTo<'send-if-directed'> | undefined;
  let nearest: Grant | undefined;
  for (const grant of grantsFor(authority, intent)) {
    if (grant.may === 'request') continue;
    nearest ??= grant;
    if (grant.may === 'not-send') break;
    if (grant.may === 'send') {
      if (staysInLimit(plan, grant, intent)) return { kind: 'allowed', grant };
    } else if (
      grant.by.includes(intent.directedBy ?? '') &&
      (!grant.withinTheirReach || directorReaches(plan, intent))
    ) {
      return { kind: 'allowed', grant };
    } else {
      ifDirected = { ...(ifDirected ?? grant), by: [...new Set([...(ifDirected?.by ?? []), ...grant.by])] };
    }
  }
  return { kind: 'refused', grant: nearest, ifDirected };
}

export function standingOf(plan: PlanFile, authority: Authority, intent: Intent): Standing {
  if (!listedCodes(plan).includes(intent.event)) return { kind: 'refused' };
  const own = ownStanding(plan, authority, intent);
  if (own.kind === 'allowed') return own;

  // An amendment can withdraw a code from the agency that took requests for it. Nobody is sent to a closed door.
  const asked = { ...intent, stationId: undefined, directedBy: authority.id };
  const canTake = (id: string): boolean => {
    const taker = findAuthority(plan, id);
    return taker !== undefined && ownStanding(plan, taker, asked).kind === 'allowed';
  };
  const requests = grantsFor(authority, intent)
    .filter((grant) => grant.may === 'request')
    .filter(({ via }) => via.some(canTake));
  const grant = requests.find((request) => request.warning) ?? requests[0];
  if (!grant) return own;
  return { kind: 'request', grant, via: [...new Set(requests.flatMap(({ via }) => via))].filter(canTake) };
}

export function senderStanding(plan: PlanFile, sender: Sender & Pick<Draft, 'directedBy'>, event: string): Standing {
  const authority = findAuthority(plan, sender.authority);
  const { county, directedBy } = sender;
  return authority ? standingOf(plan, authority, { event, county, directedBy }) : { kind: 'refused' };
}
