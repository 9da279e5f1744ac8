import type { Draft, Sender } from '@shared/alert/draft';
import { splitLocation } from '@shared/geography/location';
import { findEvent, WEATHER_SERVICE_ONLY } from '@shared/same/event-codes';
import type { Authority, Grant } from './authority';
import { STATE_CODES } from './fields';
import type { PlanFile } from './plan';

type GrantTo<May extends Grant['may']> = Extract<Grant, { may: May }>;

/** What an agency may do with one code. `ifDirected` is the grant that naming a directing agency would open. */
export type Standing =
  | { kind: 'allowed'; grant: GrantTo<'send' | 'send-if-directed'> }
  | { kind: 'request'; grant: GrantTo<'request'>; via: string[] }
  | { kind: 'refused'; grant?: Grant; ifDirected?: GrantTo<'send-if-directed'> };

type Intent = Pick<Draft, 'event' | 'county' | 'directedBy'> & { locations?: readonly string[] };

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

function names(events: readonly string[], code: string): boolean {
  const event = findEvent(code);
  if (!event) return false;
  return [code, event.kind, event.name.endsWith('Warning') && 'warnings'].some((name) => name && events.includes(name));
}

function grantCovers(grant: Grant, code: string): boolean {
  return names(grant.events, code) && !names(grant.except ?? [], code);
}

function leavesCounty({ county, locations = [] }: Intent): boolean {
  return locations.some((code) => splitLocation(code)?.county !== county);
}

function grantsFor(authority: Authority, { event, county = '' }: Intent): Grant[] {
  return authority.grants.filter((grant) => grantCovers(grant, event) && (grant.counties?.includes(county) ?? true));
}

/** Whether the agency sends it itself. The first grant that settles that wins. */
function ownStanding(authority: Authority, intent: Intent): Standing {
  let ifDirected: GrantTo<'send-if-directed'> | undefined;
  let nearest: Grant | undefined;
  for (const grant of grantsFor(authority, intent)) {
    if (grant.may === 'request') continue;
    nearest ??= grant;
    if (grant.may === 'not-send') break;
    if (grant.may === 'send') {
      if (!grant.ownCountyOnly || !leavesCounty(intent)) return { kind: 'allowed', grant };
    } else if (grant.by.includes(intent.directedBy ?? '')) {
      return { kind: 'allowed', grant };
    } else {
      ifDirected ??= grant;
    }
  }
  return { kind: 'refused', grant: nearest, ifDirected };
}

export function standingOf(plan: PlanFile, authority: Authority, intent: Intent): Standing {
  if (!listedCodes(plan).includes(intent.event)) return { kind: 'refused' };
  const own = ownStanding(authority, intent);
  if (own.kind === 'allowed') return own;

  // An amendment can withdraw a code from the agency that took requests for it. Nobody is sent to a closed door.
  const canTake = (id: string): boolean => {
    const taker = findAuthority(plan, id);
    return taker !== undefined && ownStanding(taker, { ...intent, directedBy: authority.id }).kind === 'allowed';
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
