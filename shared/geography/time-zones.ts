import { countiesCovered } from './location';
import type { StateGeography } from './state';

/** Every time zone in an area, beginning with its first county's own. */
export function timeZonesIn(geography: StateGeography, locations: readonly string[]): string[] {
  const covered = new Set(countiesCovered(geography, locations));
  const counties = geography.counties.filter(({ fips }) => covered.has(fips));
  return [...new Set(counties.flatMap(({ timeZone, otherTimeZones = [] }) => [timeZone, ...otherTimeZones]))];
}
