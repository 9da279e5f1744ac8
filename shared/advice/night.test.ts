import { expect, test } from 'vitest';
import { bundled } from '@shared/plans/testing/plans';
import { zoneAtNight } from './night';

test.each([
  ['ga', ['013121'], '2027-01-13T01:59:00Z', undefined],
  ['ga', ['013121'], '2027-01-13T02:00:00Z', 'America/New_York'],
  ['ga', ['013121'], '2027-01-13T12:00:00Z', undefined],
  ['ga', ['013000'], '2027-07-13T10:59:00Z', 'America/New_York'],
  ['ak', ['002020'], '2027-01-13T12:00:00Z', 'America/Anchorage'],
  ['ak', ['002016'], '2027-01-13T16:30:00Z', 'America/Adak'],
])('in %s %j at %s', (plan, locations, time, zone) => {
  expect(zoneAtNight(bundled(plan).geography, locations, new Date(time))).toBe(zone);
});
