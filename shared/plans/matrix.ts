import { countyLocation, describeLocations } from '@shared/geography/location';
import { listAny } from '@shared/text/words';
import type { Authority, Grant } from './authority';
import type { Plan } from './plan';
import { authorityNames, listedCodes, standingOf } from './standing';

export interface Cell {
  mark: 'send' | 'warned' | 'directed' | 'request' | 'none';
  /** Completes "The agency ...". */
  words: string;
}

/** Where a grant holds: "its own county". Empty where it sets no limit. */
export function describeLimit(plan: Plan, grant: Grant): string {
  if (grant.may !== 'send') return '';
  if (grant.ownCountyOnly) return 'its own county';
  if (grant.ownAreaOnly) return 'its own operational area';
  return grant.within ? countyNames(plan, grant.within) : '';
}

/** What an agency may do with a code, for people to read. `county` matters only where a grant names it. */
export function cellOf(plan: Plan, authority: Authority | undefined, event: string, county?: string): Cell {
  const standing = authority && standingOf(plan, authority, { event, county });
  if (standing?.kind === 'allowed') {
    const { grant } = standing;
    const limit = describeLimit(plan, grant);
    const words = limit ? `may send in ${limit}` : 'may send';
    return grant.warning ? { mark: 'warned', words: `${words}, with a warning` } : { mark: 'send', words };
  }
  if (standing?.kind === 'request') {
    return { mark: 'request', words: `requests through ${listAny(authorityNames(plan, standing.via))}` };
  }
  return standing?.ifDirected
    ? {
        mark: 'directed',
        words: `may send if directed by ${listAny(authorityNames(plan, standing.ifDirected.by))}${standing.ifDirected.withinTheirReach ? ', within its reach' : ''}`,
      }
    : { mark: 'none', words: 'may not send' };
}

/** The counties that have a grant of their own, and so may differ from the rest. */
export function singledOutCounties(authority: Authority | undefined): string[] {
  return [...new Set(authority?.grants.flatMap(({ counties }) => counties ?? []))];
}

export function countyNames(plan: Plan, counties: readonly string[]): string {
  return describeLocations(
    plan.geography,
    counties.map((fips) => countyLocation(fips)),
  );
}

export interface Column {
  authority: Authority;
  /** Set on a column for counties that differ from the rest of their kind. */
  counties?: string[];
}

/** One column an authority, and one more for each set of counties that stand apart in the same way. */
export function matrixColumns(plan: Plan): Column[] {
  return plan.authorities.flatMap((authority) => {
    const column = (county?: string): string =>
      listedCodes(plan)
        .map((code) => cellOf(plan, authority, code, county).words)
        .join();
    const alike = new Map<string, string[]>();
    for (const county of singledOutCounties(authority)) {
      const key = column(county);
      alike.set(key, [...(alike.get(key) ?? []), county]);
    }
    alike.delete(column());
    return [{ authority }, ...[...alike.values()].map((counties) => ({ authority, counties }))];
  });
}
