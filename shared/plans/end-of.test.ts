import { expect, test } from 'vitest';
import { spokenForm } from '@shared/speech/spoken-form';
import { check } from './check';
import { endOf } from './end-of';
import { federalPlan } from './federal';
import { bundled, draftFor } from './testing/plans';

const JULY = new Date('2027-07-13T22:00:00Z');

function alerting(id, county, locations, changes = {}) {
  const plan = federalPlan(id) ?? bundled(id);
  return [plan, draftFor(plan.id, { authority: plan.authorities[0].id, county, locations, ...changes })];
}

const wordFindings = ([plan, draft]) =>
  check(plan, draft, { now: JULY }).findings.filter(({ field }) => field === 'message');

test.each([
  ['Tallahassee, from there', 'us-fl', '12073', ['012073'], '7 PM today'],
  ['nowhere yet', 'us-fl', '12073', [], '7 PM today'],
  ['Pensacola, from Tallahassee', 'us-fl', '12073', ['012033'], '6 PM CDT today'],
  ['both, from Tallahassee', 'us-fl', '12073', ['012033', '012073'], '7 PM EDT today'],
  ['Nome, whose zone differs from Anchorage’s only in name', 'ak', '02020', ['002180'], '3 PM today'],
  ['Aleutians West, where Adak is an hour behind', 'ak', '02016', ['002016'], '3 PM AKDT today'],
  ['Phoenix, from the Navajo Nation', 'us-az', '04001', ['004013'], '4 PM MST today'],
])('an hour’s alert for %s', (_, id, county, locations, end) => {
  expect(endOf(...alerting(id, county, locations), JULY)).toBe(end);
  const message = `Stay inside until ${end}.`;
  expect(wordFindings(alerting(id, county, locations, { message }))).toEqual([]);
  expect(spokenForm(message)).not.toMatch(/[SD]-?T\b/);
});

test('a time on Adak’s clocks is read so, and a wrong one is mended with the zone named', () => {
  const until = (time) => wordFindings(alerting('ak', '02016', ['002016'], { message: `Stay inside until ${time}.` }));
  expect(until('1:15 PM')).toEqual([]);
  expect(until('2 PM HDT')).toEqual([]);
  expect(until('3 PM HDT')[0].fixes.at(-1).changes.message).toBe('Stay inside until 3 PM AKDT today.');
});
