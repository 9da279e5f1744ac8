import { expect, test } from 'vitest';
import { successorsOf } from './retired';
import { findCounty } from './state';
import { findState } from './states';

const county = (fips) => findCounty(findState(fips.slice(0, 2)), fips);

test.each([
  ['01', 'AL', 67],
  ['02', 'AK', 30],
  ['09', 'CT', 8],
  ['13', 'GA', 159],
  ['37', 'NC', 100],
  ['39', 'OH', 88],
  ['72', 'PR', 78],
])('state %s is %s, with %i counties', (fips, postal, count) => {
  expect(findState(fips).postal).toBe(postal);
  expect(findState(fips).counties).toHaveLength(count);
});

test('a code that no state has finds nothing', () => {
  expect(findState('03')).toBeUndefined();
});

test.each([
  ['39009', 'Athens County', 'America/New_York'],
  ['01073', 'Jefferson County', 'America/Chicago'],
  ['02180', 'Nome Census Area', 'America/Nome'],
  ['02110', 'Juneau City and Borough', 'America/Juneau'],
  ['22071', 'Orleans Parish', 'America/Chicago'],
  ['51760', 'Richmond City', 'America/New_York'],
  ['48141', 'El Paso County', 'America/Denver'],
])('%s is %s, in %s', (fips, fullName, timeZone) => {
  expect(county(fips)).toMatchObject({ fullName, timeZone });
});

test.each(['02201', '02232', '02261', '02270', '02280', '12025', '46113', '51515'])(
  'retired %s is gone, and its successors exist',
  (fips) => {
    expect(county(fips)).toBeUndefined();
    expect(successorsOf(fips).map((successor) => county(successor)?.fips)).toEqual(successorsOf(fips));
  },
);

test('a state is parsed once, however many alerts look it up', () => {
  expect(findState('13')).toBe(findState('13'));
});
