import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareCoverage, countiesTouched, partRegions } from './coverage';
import { areaKm2, boundsOf, distanceKm, KM_PER_MILE, shapeFault, shapeRegion } from './geometry';
import { outlinesPath, outlinesSchema } from './outline';
import { findState } from './states';

const outlines = (fips) => outlinesSchema.parse(JSON.parse(readFileSync(`web/public${outlinesPath(fips)}`, 'utf8')));
const [georgia, alaska] = [outlines('13'), outlines('02')];
const circle = (centre, miles) => ({ kind: 'circle', centre, radiusKm: miles * KM_PER_MILE });
const polygon = (...corners) => ({ kind: 'polygon', corners });
const downtownAtlanta = [33.749, -84.388];

test('a circle picks the counties it touches', () => {
  expect(countiesTouched(georgia, circle(downtownAtlanta, 1))).toEqual(['13121']);
  expect(countiesTouched(georgia, circle(downtownAtlanta, 10))).toEqual(['13063', '13067', '13089', '13121', '13151']);
  expect(countiesTouched(georgia, circle([40, -83], 10))).toEqual([]);
});

test('a circle has its radius and area at any latitude', () => {
  fc.assert(
    fc.property(fc.integer({ min: -15, max: 72 }), fc.integer({ min: -180, max: 180 }), (latitude, longitude) => {
      const region = shapeRegion({ kind: 'circle', centre: [latitude, longitude], radiusKm: 20 }, longitude);
      expect(distanceKm([latitude, longitude], region[0][0][17])).toBeCloseTo(20, 6);
      expect(areaKm2(region) / (Math.PI * 400)).toBeCloseTo(1, 2);
    }),
  );
});

test('Alaska is in one piece, and a shape may cross the 180th meridian', () => {
  const { west, east } = boundsOf(alaska.state);
  expect(east - west).toBeLessThan(60);
  const across = polygon([51, 178], [53, 178], [53, -178], [51, -178]);
  expect(shapeFault(across)).toBeUndefined();
  expect(countiesTouched(alaska, across)).toEqual(['02016']);
});

test.each(['01', '02', '13', '37', '39'])('in state %s, each centre is in its county and the ninths add up', (fips) => {
  const state = outlines(fips);
  for (const county of findState(fips).counties) {
    const region = state.counties[county.fips];
    expect(countiesTouched(state, circle(county.centre, 0.1))).toEqual([county.fips]);
    const halves = areaKm2(partRegions(region, '13579')) + areaKm2(partRegions(region, '2468'));
    expect(halves / areaKm2(region)).toBeCloseTo(1, 2);
  }
});

test('ninth 1 is the north-west and ninth 9 the south-east', () => {
  const square = [
    [
      [
        [30, -90],
        [33, -90],
        [33, -87],
        [30, -87],
      ],
    ],
  ];
  expect(boundsOf(partRegions(square, '1'))).toEqual({ south: 32, north: 33, west: -90, east: -89 });
  expect(boundsOf(partRegions(square, '9'))).toEqual({ south: 30, north: 31, west: -88, east: -87 });
});

test('coverage sets the counties against the shape, and names those left out', () => {
  const coverage = compareCoverage(
    georgia,
    new Map([
      ['13121', '0'],
      ['13089', '0'],
    ]),
    [circle(downtownAtlanta, 10)],
  );
  expect(coverage.shapeKm2 / KM_PER_MILE ** 2).toBeCloseTo(314, 0);
  // The Census Bureau gives Fulton 534 square miles and DeKalb 271.
  expect(coverage.alertKm2 / KM_PER_MILE ** 2 / 805).toBeCloseTo(1, 1);
  expect(coverage.missed.sort()).toEqual(['13063', '13067', '13151']);
  expect(coverage.leavesState).toBe(false);
  expect(compareCoverage(georgia, new Map(), [circle([33.143, -81.762], 10)]).leavesState).toBe(true);
});

test('a polygon that crosses itself is refused with the place', () => {
  expect(shapeFault(polygon([32, -84], [33, -83], [32, -83], [33, -84])).at).toEqual([32.5, -83.5]);
  expect(shapeFault(polygon([32, -84], [32, -83], [33, -83], [33, -83], [33, -84]))).toBeUndefined();
  expect(shapeFault(polygon([32, -84], [32, -83], [32, -82])).message).toMatch(/no area/);
});
