import { countyLocation } from '@shared/geography/location';
import { chosenParts, NINTHS } from '@shared/geography/selection';
import type { StateGeography } from '@shared/geography/state';

export interface AreaComparison {
  reached: string[];
  missed: string[];
  overAlerted: string[];
}

function ninthsOf(parts = ''): number[] {
  return NINTHS.filter((ninth) => parts === '0' || parts.includes(String(ninth)));
}

/** Compares ninth by ninth, so a whole county in place of one corner counts as eight ninths too many. */
export function compareAreas(
  geography: StateGeography,
  needed: readonly string[],
  alerted: readonly string[],
): AreaComparison {
  const [need, got] = [chosenParts(geography, needed), chosenParts(geography, alerted)];
  const where = (isNeeded: boolean, isAlerted: boolean): string[] =>
    geography.counties.flatMap(({ fips }) => {
      const [wanted, given] = [ninthsOf(need.get(fips)), ninthsOf(got.get(fips))];
      const ninths = NINTHS.filter(
        (ninth) => wanted.includes(ninth) === isNeeded && given.includes(ninth) === isAlerted,
      );
      return (ninths.length === NINTHS.length ? [0] : ninths).map((part) => countyLocation(fips, part));
    });
  return { reached: where(true, true), missed: where(true, false), overAlerted: where(false, true) };
}
