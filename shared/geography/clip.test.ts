import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference, intersection, union } from './clip';
import { areaKm2 } from './geometry';

const onGrid = (north, east) => [39.3 + north * 0.01, -82.1 + east * 0.01];

test('a tangle whose corners are in line but for rounding is untangled', () => {
  const ring = ['15', '03', '45', '24', '55', '05', '56', '01', '44'].map(([north, east]) => onGrid(+north, +east));
  expect(areaKm2(union([[ring]]))).toBeGreaterThan(1);
});

test('shapes on which the library gives up at first are joined all the same', () => {
  const shapes = ['22 53 53', '66 24 52', '44 32 54', '34 64 31'].map((corners) => [
    corners.split(' ').map(([north, east]) => onGrid(+north, +east)),
  ]);
  const km2 = areaKm2(union(shapes));
  expect(km2).toBeGreaterThan(areaKm2([shapes[1]]));
  expect(km2).toBeLessThan(areaKm2(shapes));
});

test('what is inside another region and what is outside it make up the whole', () => {
  const triangles = fc.array(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 3, maxLength: 3 }), {
    minLength: 1,
    maxLength: 3,
  });
  const regions = triangles.map((all) => all.map((corners) => [corners.map((corner) => onGrid(...corner))]));
  fc.assert(
    fc.property(regions, regions, (first, second) => {
      const parts = areaKm2(intersection(first, second)) + areaKm2(difference(first, second));
      expect(parts).toBeCloseTo(areaKm2(union(first)), 1);
    }),
    { seed: 1131, numRuns: 200 },
  );
});
