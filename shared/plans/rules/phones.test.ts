import { expect, test } from 'vitest';
import { shapeText } from '@shared/cap/cap-shapes';
import { countPoints } from '@shared/geography/shape';
import { check } from '@shared/plans/check';
import { bundled, NOW } from '@shared/plans/testing/plans';

const MACON = [32.84, -83.63];
const circle = (radiusKm, centre = MACON) => ({ kind: 'circle', centre, radiusKm });

function aboutShapes(locations, shapes) {
  const draft = {
    ...{ mode: 'live', plan: 'ga', authority: 'county-ema', county: '13021', event: 'SPW', attested: [] },
    ...{ locations, shapes, durationMinutes: 60, channels: ['phones'], phone: { short: 'Gas leak. Go indoors.' } },
  };
  const { findings } = check(bundled('ga'), draft, { now: NOW });
  return findings.filter(({ field }) => field === 'shapes').map(({ level, message }) => `${level}: ${message}`);
}

test.each([
  ['a shape that spills over the county line', ['013021'], [circle(8)], []],
  ['a shape in each county', ['013021', '013121'], [circle(2), circle(2, [33.75, -84.4])], []],
  ['a shape under the statewide code', ['013000'], [circle(100)], []],
  ['a county with no shape in it', ['013021', '013121'], [circle(2)], [/^warning: No phone in Fulton County is/]],
  ['a shape far wider than its county', ['013021'], [circle(50)], [/^warning: .* over 6 miles beyond/]],
  ['a circle that is a dot', ['013021'], [circle(1e-7)], [/^error: The circle has no area/]],
  ['a stray shape, which is faulted once', ['013121'], [circle(2)], [/^error: .* touches no chosen county/]],
])('%s', (_name, locations, shapes, expected) => {
  expect(aboutShapes(locations, shapes)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('a polygon that is given closed is not closed twice', () => {
  const closed = { kind: 'polygon', corners: [MACON, [32.86, -83.65], [32.86, -83.61], MACON] };
  expect(shapeText(closed)).toBe('32.84,-83.63 32.86,-83.65 32.86,-83.61 32.84,-83.63');
  expect(countPoints([closed])).toBe(4);
});
