import { expect, test } from 'vitest';
import { bundledPlans } from '@shared/plans/bundled';
import { DEFAULT_POLICY, whySecondPerson } from './policy';

const georgia = bundledPlans().find(({ id }) => id === 'ga');
const everyCounty = georgia.geography.counties.map(({ fips }) => `0${fips}`);

test.each([
  ['CEM', 'one county', ['013121'], undefined],
  ['CEM', 'the state', ['013000'], 'a statewide alert'],
  ['CEM', 'each county by name', everyCounty, 'a statewide alert'],
  ['CDW', 'one county', ['013121'], 'every Civil Danger Warning'],
  ['NUW', 'one county', ['013121'], 'every Nuclear Power Plant Warning'],
  ['RHW', 'one county', ['013121'], 'every Radiological Hazard Warning'],
  ['RMT', 'the state', ['013000'], undefined],
])('by default, %s for %s', (event, _, locations, why) => {
  expect(whySecondPerson(DEFAULT_POLICY, georgia, { event, locations })).toBe(why);
});

test('"every alert" still leaves out tests', () => {
  const why = (event) => whySecondPerson({ ...DEFAULT_POLICY, everyAlert: true }, georgia, { event, locations: [] });
  expect([why('CEM'), why('RWT')]).toEqual(['every alert', undefined]);
});
