import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checked } from '@shared/plans/testing/plans';
import { findGazetteer } from './gazetteers';
import { pointAt, shapeFault } from './geometry';
import { shapeHolds } from './locate';
import { moveShape, reshape } from './move-shape';
import { plumeShape } from './plume';
import { shapeSchema } from './shape';
import { townsInside } from './towns-inside';

const NELSONVILLE = [39.4587, -82.2318];
const circle = (centre, radiusKm) => ({ kind: 'circle', centre, radiusKm });
const box = (south, west, north, east) => ({
  kind: 'polygon',
  corners: [
    [south, west],
    [north, west],
    [north, east],
    [south, east],
  ],
});

describe('a plume', () => {
  test('lies downwind: a west wind carries it east', () => {
    const holds = shapeHolds(plumeShape({ source: NELSONVILLE, radiusKm: 1, windFromDegrees: 270, downwindKm: 5 }));
    expect([90, 270, 0, 180].map((way) => holds(pointAt(NELSONVILLE, way, 4)))).toEqual([true, false, false, false]);
  });

  test('holds its whole ring and fan, in a sound shape of few corners', () => {
    const km = fc.double({ min: 0.16, max: 80, noNaN: true });
    const source = fc.constantFrom(NELSONVILLE, [51.9, 179.99], [-14.3, -170.7]);
    fc.assert(
      fc.property(source, km, km, fc.nat(15), fc.nat(359), (source, radiusKm, downwindKm, point, bearing) => {
        const shape = shapeSchema.parse(plumeShape({ source, radiusKm, downwindKm, windFromDegrees: point * 22.5 }));
        const holds = shapeHolds(shape);
        expect(shapeFault(shape)).toBeUndefined();
        expect(shape.corners.length).toBeLessThanOrEqual(16);
        expect(holds(pointAt(source, bearing, radiusKm * 0.99 - 0.01))).toBe(true);
        expect(holds(pointAt(source, point * 22.5 + 180 + (bearing % 57) - 28, downwindKm * 0.99 - 0.01))).toBe(true);
      }),
    );
  });
});

test('a shape is moved whole, across the 180th meridian too, and reshaped by one handle', () => {
  expect(moveShape(box(51, 179, 52, 179.5), [51, 179], [52, 179.75])).toEqual(box(52, 179.75, 53, -179.75));
  expect(reshape(box(1, 1, 2, 2), 2, [3.00004, 3]).corners[2]).toEqual([3, 3]);
  expect(reshape(circle(NELSONVILLE, 1), 0, pointAt(NELSONVILLE, 90, 3.2)).radiusKm).toBeCloseTo(3.2187);
});

test('the towns in shapes are named once each, largest first, or else the nearest is', () => {
  const { towns } = findGazetteer('39');
  const inside = townsInside(towns, [circle(NELSONVILLE, 5), box(39.4, -82.3, 39.5, -82.2)]);
  expect(inside.towns.map(({ name }) => name)).toEqual(['Nelsonville', 'Buchtel']);
  expect(inside.people).toBe(inside.towns[0].population + inside.towns[1].population);
  expect(townsInside(towns, [circle([39.47, -82.24], 0.2)])).toMatchObject({
    towns: [],
    nearest: { name: 'Nelsonville' },
  });
});

describe('a shape must touch a chosen county', () => {
  const faults = (locations, ...shapes) =>
    checked('ga', { locations, shapes }).findings.filter(({ field, level }) => field === 'shapes' && level === 'error');

  test.each([
    ['in California', ['013121'], circle([34.05, -118.24], 10)],
    ['in California, statewide', ['013000'], circle([34.05, -118.24], 10)],
    ['in Cobb, which Fulton wraps round', ['013121'], circle([33.95, -84.55], 2)],
    ['over the Alabama line', ['013215'], box(32.45, -85.1, 32.48, -85.06)],
    ['far out to sea', ['013051'], circle([31.9, -80.2], 2)],
  ])('so one %s is an error', (_, locations, shape) => {
    expect(faults(locations, shape)).toMatchObject([{ message: expect.stringContaining('touches no chosen county') }]);
  });

  test.each([
    ['inside it', ['013021'], circle([32.84, -83.7], 1)],
    ['in a county chosen by ninths', ['513021'], circle([32.84, -83.7], 1)],
    ['round it', ['013021'], circle([32.84, -83.7], 200)],
    ['across it, with no corner in it', ['013021'], box(32.8, -85, 32.801, -82)],
    ['just off its shore', ['013051'], circle([32, -80.82], 0.2)],
  ])('as one %s does', (_, locations, shape) => {
    expect(faults(locations, shape)).toEqual([]);
  });

  test('each for itself', () => {
    expect(faults(['013021'], circle([32.84, -83.7], 1), circle([32.08, -81.1], 1))).toHaveLength(1);
  });
});
