import { plainWords } from '@shared/geography/county-names';
import type { County, StateGeography } from '@shared/geography/state';

/** "Athens County EMA" is who speaks, and "Washington County Road 9" may lie anywhere. */
const KIND =
  / (?:county|counties|boroughs?|parish|census area)(?= )(?! (?:ema|emergency|sheriffs?|police|road|line) )/g;

/**
 * The counties that a text names as counties, as in "Meigs County" or "Athens, Gallia and Meigs counties". A bare name
 * does not count, since Early, Long and Clay are counties too.
 */
export function namedCounties(geography: StateGeography, text: string): County[] {
  const words = ` ${plainWords(text)} `;
  const longestFirst = geography.counties
    .map((county) => ({ county, name: ` ${plainWords(county.name)}` }))
    .sort((a, b) => b.name.length - a.name.length);
  const named = new Set<County>();

  for (const { 0: kind, index } of words.matchAll(KIND)) {
    let before = words.slice(0, index);
    do {
      const last = longestFirst.find(({ name }) => before.endsWith(name));
      if (!last) break;
      named.add(last.county);
      before = before.slice(0, -last.name.length);
      const joiner = [' and', ' or'].find((word) => before.endsWith(word));
      if (joiner) before = before.slice(0, -joiner.length);
    } while (kind.endsWith('s'));
  }
  return geography.counties.filter((county) => named.has(county));
}
