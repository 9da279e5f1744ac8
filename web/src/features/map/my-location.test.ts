import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outlinesPath, outlinesSchema } from '@shared/geography/outline';
import { matchPosition } from './my-location';

const outlines = outlinesSchema.parse(JSON.parse(readFileSync(`web/public${outlinesPath('39')}`, 'utf8')));
const ohio = { name: 'Ohio', outlines };
const ATHENS = { latitude: 39.33, longitude: -82.1, accuracy: 20 };
/** About two kilometres inside Athens County, from Hocking. */
const NELSONVILLE = { latitude: 39.459, longitude: -82.232 };

test('a position names its county first, and a neighbour only within its doubt', () => {
  expect(matchPosition(ohio, ATHENS).value).toMatchObject({ counties: ['39009'], centre: [39.33, -82.1] });
  expect(matchPosition(ohio, { ...NELSONVILLE, accuracy: 20 }).value.counties).toEqual(['39009']);
  expect(matchPosition(ohio, { ...NELSONVILLE, accuracy: 4000 }).value.counties).toEqual(['39009', '39073']);
});

test.each([
  [ohio, { ...ATHENS, accuracy: 40_000 }, /within 25 miles, so nothing was chosen/],
  [ohio, { latitude: 33.75, longitude: -84.39, accuracy: 20 }, /not in Ohio/],
  [{ name: 'Ohio' }, ATHENS, /map has not loaded/],
])('a position that cannot be trusted chooses nothing (%#)', (geography, position, reason) => {
  expect(matchPosition(geography, position).reason).toMatch(reason);
});
