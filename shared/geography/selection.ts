import { countyLocation, splitLocation, statewideLocation } from './location';
import { findCounty, type StateGeography } from './state';

/** The counties that an agency may alert, and whether it may use the statewide code. */
export interface Reach {
  counties: readonly string[];
  wholeState: boolean;
}

export const NINTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;

function spelledOut(geography: StateGeography, locations: readonly string[]): string[] {
  const statewide = statewideLocation(geography);
  const everyCounty = geography.counties.map(({ fips }) => countyLocation(fips));
  return [...new Set(locations.flatMap((code) => (code === statewide ? everyCounty : code)))];
}

function countyOf(code: string): string | undefined {
  return splitLocation(code)?.county;
}

/** Each chosen county's parts as digits in order: "0" for all of it, "14" for its north-west and west. */
export function chosenParts(geography: StateGeography, locations: readonly string[]): Map<string, string> {
  const chosen = new Map<string, string>();
  for (const code of spelledOut(geography, locations).sort()) {
    const county = countyOf(code);
    if (county === undefined || !findCounty(geography, county) || chosen.get(county) === '0') continue;
    chosen.set(county, (chosen.get(county) ?? '') + code.charAt(0));
  }
  return chosen;
}

/** Codes that name nothing in this state, which only a file can bring. */
export function strayLocations(geography: StateGeography, locations: readonly string[]): string[] {
  return spelledOut(geography, locations).filter((code) => !findCounty(geography, countyOf(code) ?? ''));
}

/** Adds codes after those already chosen. A whole county takes the place of its ninths. */
export function addLocations(
  geography: StateGeography,
  locations: readonly string[],
  added: readonly string[],
): string[] {
  const all = new Set([...locations, ...added]);
  const statewide = statewideLocation(geography);
  if (all.has(statewide)) return [statewide];
  return [...all].filter((code) => code.startsWith('0') || !all.has(countyLocation(code.slice(1))));
}

/** Taking a county out of the whole state leaves the others, each by its own code. */
export function removeCounties(
  geography: StateGeography,
  locations: readonly string[],
  counties: readonly string[],
): string[] {
  return spelledOut(geography, locations).filter((code) => !counties.includes(countyOf(code) ?? ''));
}

export function toggleCounty(geography: StateGeography, locations: readonly string[], fips: string): string[] {
  return chosenParts(geography, locations).has(fips)
    ? removeCounties(geography, locations, [fips])
    : [...locations, countyLocation(fips)];
}

/** A first ninth narrows a whole county to that ninth, and all nine are the whole county again. */
export function toggleNinth(
  geography: StateGeography,
  locations: readonly string[],
  fips: string,
  part: number,
): string[] {
  const [whole, code] = [countyLocation(fips), countyLocation(fips, part)];
  const others = spelledOut(geography, locations).filter((other) => other !== whole);
  if (others.includes(code)) return others.filter((other) => other !== code);
  const next = [...others, code];
  return NINTHS.every((ninth) => next.includes(countyLocation(fips, ninth)))
    ? addLocations(geography, next, [whole])
    : next;
}

/** True where the statewide code would say the same as these codes. It is only ever offered. */
export function listsEveryCounty(geography: StateGeography, locations: readonly string[]): boolean {
  return geography.counties.every(({ fips }) => locations.includes(countyLocation(fips)));
}

export function isInReach(reach: Reach, code: string): boolean {
  const county = countyOf(code);
  return county === undefined ? reach.wholeState : reach.counties.includes(county);
}
