import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addLocations,
  chosenParts,
  listsEveryCounty,
  NINTHS,
  strayLocations,
  toggleCounty,
  toggleNinth,
} from './selection';
import { findState } from './states';

const georgia = findState('13');

test('counties keep the order in which they were chosen', () => {
  expect(toggleCounty(georgia, ['013121'], '13089')).toEqual(['013121', '013089']);
});

test('choosing every county never becomes the statewide code by itself', () => {
  const all = georgia.counties.reduce((locations, { fips }) => toggleCounty(georgia, locations, fips), []);
  expect(all).toHaveLength(159);
  expect(listsEveryCounty(georgia, all)).toBe(true);
  expect(listsEveryCounty(georgia, [...all.slice(1), `1${all[0].slice(1)}`])).toBe(false);
});

test('taking one county from the whole state leaves the rest', () => {
  const rest = toggleCounty(georgia, ['013000'], '13121');
  expect(rest).toHaveLength(158);
  expect(rest).not.toContain('013121');
});

test('a ninth narrows a whole county, and nine make it whole again', () => {
  expect(toggleNinth(georgia, ['013121', '013089'], '13121', 2)).toEqual(['013089', '213121']);
  expect(NINTHS.reduce((locations, part) => toggleNinth(georgia, locations, '13121', part), [])).toEqual(['013121']);
});

test('a whole county takes the place of its ninths', () => {
  expect(addLocations(georgia, ['113121', '413089'], ['013121'])).toEqual(['413089', '013121']);
});

test('codes from elsewhere are named, and survive a click', () => {
  const locations = toggleCounty(georgia, ['002270', 'junk', '013121'], '13121');
  expect(strayLocations(georgia, locations)).toEqual(['002270', 'junk']);
});

test('a click changes no county but the one clicked', () => {
  const fips = fc.constantFrom(...georgia.counties.slice(0, 4).map((county) => county.fips));
  fc.assert(
    fc.property(fc.constantFrom([], ['013000']), fc.array(fc.tuple(fips, fc.nat(9))), (start, clicks) => {
      let locations = start;
      for (const [county, part] of clicks) {
        const before = chosenParts(georgia, locations);
        locations = part ? toggleNinth(georgia, locations, county, part) : toggleCounty(georgia, locations, county);
        const after = chosenParts(georgia, locations);
        expect(after.get(county)).not.toBe(before.get(county));
        before.delete(county);
        after.delete(county);
        expect([...after].join()).toBe([...before].join());
      }
    }),
    { numRuns: 30 },
  );
});
