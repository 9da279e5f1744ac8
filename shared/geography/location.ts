import { listAll } from '@shared/text/words';
import { findCounty, type StateGeography } from './state';

/** What the P of PSSCCC means (47 CFR 11.31(c)). */
const COUNTY_PARTS = [
  'whole',
  'north-west',
  'north',
  'north-east',
  'west',
  'central',
  'east',
  'south-west',
  'south',
  'south-east',
] as const;

const MAX_NAMED = 6;

export interface Location {
  /** 0 for a whole county, 1 to 9 for a ninth of it. */
  part: number;
  state: string;
  /** Five digits, or nothing for a whole state. */
  county: string | undefined;
}

export function splitLocation(code: string): Location | undefined {
  if (!/^\d{6}$/.test(code)) return undefined;
  return { part: Number(code[0]), state: code.slice(1, 3), county: code.endsWith('000') ? undefined : code.slice(1) };
}

export function countyLocation(fips: string, part = 0): string {
  return `${part}${fips}`;
}

export function statewideLocation(geography: Pick<StateGeography, 'fips'>): string {
  return `0${geography.fips}000`;
}

/** The counties that these locations touch, in whole or in part, each once. */
export function countiesCovered(geography: StateGeography, locations: readonly string[]): string[] {
  if (locations.includes(statewideLocation(geography))) return geography.counties.map(({ fips }) => fips);
  return [...new Set(locations.flatMap((code) => splitLocation(code)?.county ?? []))];
}

/** "Athens County", "north-west Jefferson County", "all of Georgia", or the bare code where it names nothing here. */
export function describeLocation(geography: StateGeography, code: string): string {
  if (code === statewideLocation(geography)) return `all of ${geography.name}`;
  const location = splitLocation(code);
  const county = location?.county === undefined ? undefined : findCounty(geography, location.county);
  if (!location || !county) return code;
  return location.part === 0 ? county.fullName : `${COUNTY_PARTS[location.part] ?? ''} ${county.fullName}`;
}

export function describeLocations(geography: StateGeography, locations: readonly string[]): string {
  return listAll(locations.map((code) => describeLocation(geography, code)));
}

/** For a sentence about locations, in which a long list would bury the point: six of them, "and 9 more". */
export function describeSomeLocations(geography: StateGeography, locations: readonly string[]): string {
  const more = locations.length - MAX_NAMED;
  return describeLocations(geography, more > 1 ? [...locations.slice(0, MAX_NAMED), `${more} more`] : locations);
}
