import fc from 'fast-check';
import clipping from 'polygon-clipping';
import { expect, onTestFinished, test, vi } from 'vitest';
import { areaKm2, shapeFault } from '@shared/geography/geometry';
import { countPoints } from '@shared/geography/shape';
import { findState } from '@shared/geography/states';
import { toggleZone, withFewerCorners } from './choose-zones';
import { enclose } from './enclose';
import { ragged, square } from './testing/files';

const ROOM = { polygons: 10, points: 100 };
const turned = (ring) => ring.map(([east, north]) => [north, east]);
const regionOf = (polygons) => polygons.map((ring) => [ring]);

/** By another method than the one that the code uses to prove it. */
function expectEnclosed(region, polygons, room = ROOM) {
  expect(areaKm2(clipping.difference(region, regionOf(polygons)))).toBe(0);
  const shapes = polygons.map((corners) => ({ kind: 'polygon', corners }));
  expect(countPoints(shapes)).toBeLessThanOrEqual(room.points);
  expect(shapes.length).toBeLessThanOrEqual(room.polygons);
  expect(shapes.map(shapeFault).filter(Boolean)).toEqual([]);
  expect(polygons.flat(2).filter((degrees) => degrees !== Number(degrees.toFixed(4)))).toEqual([]);
}

test('2,000 points come down to what IPAWS takes, and gain little ground', () => {
  const region = [[turned(ragged(-82.2, 39.4, 0.03))]];
  const { polygons } = enclose(region, ROOM);
  expectEnclosed(region, polygons);
  expect(areaKm2(regionOf(polygons)) / areaKm2(region)).toBeLessThan(1.06);
});

test('a coast with its islands is held, in whatever room there is', () => {
  const region = findState('02').outlines.counties['02198'];
  for (const room of [ROOM, { polygons: 3, points: 40 }, { polygons: 1, points: 20 }]) {
    const { polygons, partsJoined } = enclose(region, room);
    expectEnclosed(region, polygons, room);
    expect(partsJoined).toBe(region.length > room.polygons);
  }
});

test('nobody is lost from any outline, even one that crosses itself or has spikes', () => {
  const corner = fc.tuple(fc.integer({ min: 0, max: 60 }), fc.integer({ min: 0, max: 60 }));
  const parts = fc.array(fc.array(corner, { minLength: 3, maxLength: 14 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(parts, fc.constantFrom(2 ** -16, 2 ** -9), fc.integer({ min: 20, max: 100 }), (drawn, step, points) => {
      const region = drawn.map((ring) => [ring.map(([x, y]) => [39 + x * step, -82 + y * step])]);
      const room = { polygons: 10, points };
      const { polygons } = enclose(region, room);
      const holder = regionOf(polygons);
      for (const [ring] of region) expect(areaKm2(clipping.difference([ring], holder))).toBeLessThan(1e-9);
      expect(polygons.flat().length + polygons.length).toBeLessThanOrEqual(points);
    }),
    { numRuns: 60 },
  );
});

const zone = (name, ring) => ({ name, counties: ['39009'], polygons: enclose([[turned(ring)]], ROOM).polygons });

function choose(zones, names, start = []) {
  return names.reduce(({ shapes }, name) => toggleZone(zones, shapes, name).value, { shapes: start });
}

test('zones that are chosen together share the points that other shapes leave, and come apart again', () => {
  const zones = ['A', 'B', 'C'].map((name, at) => zone(name, ragged(-82.3 + at * at * 0.04, 39.4, 0.02, 300, at + 1)));
  const circle = { kind: 'circle', centre: [39.2, -82.1], radiusKm: 1 };
  const [kept, ...fitted] = choose(zones, ['A', 'B', 'C'], [circle]).shapes;
  expect(kept).toBe(circle);
  expect(fitted.map((shape) => shape.zones.join()).sort()).toEqual(['A,B', 'C']);
  const polygons = fitted.map(({ corners }) => corners);
  expectEnclosed(regionOf(zones.flatMap((each) => each.polygons)), polygons, { polygons: 9, points: 99 });
  expect(choose(zones, ['A', 'B', 'A']).shapes).toEqual([
    { kind: 'polygon', corners: zones[1].polygons[0], zones: ['B'] },
  ]);
});

test('a zone comes down to the 20 corners of weather radio, and is still that zone', () => {
  const [shape] = choose([zone('A', ragged(-82.3, 39.4, 0.02, 300))], ['A']).shapes;
  const { corners, zones } = withFewerCorners(shape, 20);
  expectEnclosed([[shape.corners]], [corners], { polygons: 1, points: 20 });
  expect(zones).toEqual(['A']);
});

test('a ring of zones takes in the one that it surrounds, and says so', () => {
  const cells = [0, 1, 2, 3, 5, 6, 7, 8];
  const zones = cells.map((at) => zone(`${at}`, square(-82.2 + (at % 3) * 0.02, 39.3 + Math.floor(at / 3) * 0.02)));
  const { shapes, caveat } = choose(zones, cells.map(String));
  expect(shapes).toHaveLength(1);
  expect(caveat).toMatch(/^1 hole is filled in/);
});

test('a template’s zone that has since been deleted stays in the alert', () => {
  const [gone, other] = [zone('Old', square(-82.2, 39.3)), zone('New', square(-82.1, 39.3))];
  const { shapes } = choose([gone], ['Old']);
  expect(choose([other], ['New'], shapes).shapes.map(({ zones }) => zones)).toEqual([['Old'], ['New']]);
});

test.each([
  [
    'a sliver with a spike',
    '39.300002,-82.09999499999999 39.3,-82.1 39.300002,-82.09999499999999 39.300003,-82.09999499999999 39.300000999999995,-82.1',
  ],
  [
    'two spikes alone',
    '39.300005999999996,-82.09999499999999 39.3,-82.1 39.300005999999996,-82.09999499999999 39.300000999999995,-82.1',
  ],
  [
    'a tangle with sides in line',
    '39.36,-82.05 39.349999999999994,-82.03999999999999 39.32,-82.1 39.3,-82.08999999999999 39.3,-82.1 39.339999999999996,-82.1 39.3,-82.07 39.32,-82.08999999999999',
  ],
  ['a line along a parallel', '39.32,-82.1 39.32,-82.08 39.32,-82.08999999999999'],
])('%s is held by corners that are near it', (_, written) => {
  const ring = written.split(' ').map((corner) => corner.split(',').map(Number));
  const region = [[[...ring, ring[0]]]];
  const { polygons } = enclose(region, ROOM);
  for (const [north, east] of polygons.flat()) expect(Math.hypot(north - 39.3, east + 82.1)).toBeLessThan(0.2);
  expectEnclosed(region, polygons);
});

test('two tangles that share corners do not send the library into its loop', () => {
  const region = ['30 63 43 10 41 62', '22 54 62 20 43'].map((corners) => [
    corners.split(' ').map(([north, east]) => [39.3 + north * 0.01, -82.1 + east * 0.01]),
  ]);
  const union = vi.spyOn(clipping, 'union');
  onTestFinished(() => union.mockRestore());
  const { polygons } = enclose(region, ROOM);
  expect(new Set(union.mock.results.map(({ type }) => type))).toEqual(new Set(['return']));
  expect(areaKm2(regionOf(polygons))).toBeGreaterThan(1);
});
