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
  expect(whySecondPerson(DEFAULT_POLICY, georgia, { event, locations }, false)).toBe(why);
});

test('"every alert" still leaves out tests', () => {
  const why = (event) =>
    whySecondPerson({ ...DEFAULT_POLICY, everyAlert: true }, georgia, { event, locations: [] }, false);
  expect([why('CEM'), why('RWT')]).toEqual(['every alert', undefined]);
});

test.each([
  ['other words', { event: 'RMT', message: 'Leave the state now.' }],
  ['a recording', { event: 'RMT', recordingId: 'abc' }],
  ['Spanish of its own', { event: 'RMT', spanishMessage: 'Salga ahora.' }],
  ['no script at all', { event: 'DMO', message: 'This is only a test.' }],
])('a statewide test with %s is an alert like any other', (_, draft) => {
  expect(whySecondPerson(DEFAULT_POLICY, georgia, { ...draft, locations: ['013000'] }, false)).toBe(
    'a statewide alert',
  );
});
