import { boundsOf, distanceKm, edges, KM_PER_DEGREE, meeting, shapeRegion, type Bounds } from './geometry';
import { countiesCovered } from './location';
import { wrapLongitude, type Outlines, type Region } from './outline';
import type { Point, Shape } from './shape';
import type { StateGeography } from './state';

/** Outlines are simplified, so a county's true line can be this far from its outline, and its small islands this far. */
const LINE_KM = 1;
const SHORE_KM = 10;

/** How far a point is from a region, which is 0 inside it. Flat-earth, so exact only over tens of kilometres. */
function distanceToRegionKm([latitude, longitude]: Point, region: Region): number {
  const east = wrapLongitude(longitude, region[0]?.[0]?.[0]?.[1]);
  const squeeze = Math.cos((latitude * Math.PI) / 180);
  let [inside, nearest] = [false, Infinity];
  for (const ring of region.flat()) {
    ring.forEach((from, index) => {
      const to = ring[(index + 1) % ring.length] ?? from;
      const [x, y] = [(from[1] - east) * squeeze, from[0] - latitude];
      const [dx, dy] = [(to[1] - from[1]) * squeeze, to[0] - from[0]];
      if (from[0] > latitude !== to[0] > latitude && x - (y * dx) / dy > 0) inside = !inside;
      const along = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      nearest = Math.min(nearest, (x + along * dx) ** 2 + (y + along * dy) ** 2);
    });
  }
  return inside ? 0 : Math.sqrt(nearest) * KM_PER_DEGREE;
}

const knownBounds = new WeakMap<Region, Bounds>();

/** A quick first test, which spares most regions the walk round their edge. */
function mayBeWithin([latitude, longitude]: Point, region: Region, km: number): boolean {
  const bounds = knownBounds.get(region) ?? boundsOf(region);
  knownBounds.set(region, bounds);
  const tall = km / KM_PER_DEGREE;
  if (latitude < bounds.south - tall || latitude > bounds.north + tall) return false;
  const wide = tall / Math.cos((latitude * Math.PI) / 180);
  const east = wrapLongitude(longitude, bounds.west);
  return east >= bounds.west - wide && east <= bounds.east + wide;
}

/** The counties within `km` of a point, nearest first, and so beginning with the one that holds it. */
export function countiesNear(counties: Outlines['counties'], point: Point, km: number): string[] {
  return Object.entries(counties)
    .filter(([, region]) => mayBeWithin(point, region, km))
    .map(([fips, region]) => ({ fips, distance: distanceToRegionKm(point, region) }))
    .filter(({ distance }) => distance <= km)
    .sort((a, b) => a.distance - b.distance)
    .map(({ fips }) => fips);
}

/** The county that holds a point, or whose shore it is just off. */
export function countyAt({ counties, neighbours }: Outlines, point: Point): string | undefined {
  const nextDoor = neighbours.some((state) => mayBeWithin(point, state, 0) && distanceToRegionKm(point, state) === 0);
  return countiesNear(counties, point, nextDoor ? LINE_KM : SHORE_KM)[0];
}

/** A test of whether a point is in a shape, made once for many points. */
export function shapeHolds(shape: Shape): (point: Point) => boolean {
  if (shape.kind === 'circle') return (point) => distanceKm(shape.centre, point) <= shape.radiusKm;
  const region = shapeRegion(shape, shape.corners[0]?.[1] ?? 0);
  return (point) => mayBeWithin(point, region, 0) && distanceToRegionKm(point, region) === 0;
}

/** Whether a shape touches any of these counties. Where the outlines are too rough to tell, it does. */
function touchesAny(outlines: Outlines, counties: readonly string[], shape: Shape): boolean {
  const ring = shapeRegion(shape, boundsOf(outlines.state).west).flat(2);
  const regions = counties.map((fips) => outlines.counties[fips] ?? []);
  const holds = shapeHolds(shape);
  const isNear = (region: Region) => (point: Point) =>
    mayBeWithin(point, region, LINE_KM) && distanceToRegionKm(point, region) <= LINE_KM;
  const { south, west, north, east } = boundsOf([[ring]]);
  const mayCross = ([a, b]: [Point, Point]): boolean =>
    Math.max(a[0], b[0]) >= south &&
    Math.min(a[0], b[0]) <= north &&
    Math.max(a[1], b[1]) >= west &&
    Math.min(a[1], b[1]) <= east;
  const sides = edges(ring);
  const crosses = (line: [Point, Point]): boolean => mayCross(line) && sides.some((side) => meeting(side, line));
  return (
    regions.some((region) => ring.some(isNear(region))) ||
    regions.flat(2).some((border) => border.slice(0, 1).some(holds) || edges(border).some(crosses)) ||
    ring.some((corner) => counties.includes(countyAt(outlines, corner) ?? ''))
  );
}

/** True for a shape that is known to touch none of the counties of these locations. */
export function isStray(geography: StateGeography, locations: readonly string[], shape: Shape): boolean {
  const counties = countiesCovered(geography, locations);
  return geography.outlines !== undefined && counties.length > 0 && !touchesAny(geography.outlines, counties, shape);
}

/** The chosen counties that no shape is known to touch. */
export function countiesUndrawn(
  { outlines }: StateGeography,
  counties: readonly string[],
  shapes: readonly Shape[],
): string[] {
  return outlines ? counties.filter((fips) => !shapes.some((shape) => touchesAny(outlines, [fips], shape))) : [];
}

/** True for a shape whose edge is known to run more than `km` from every county of these locations. */
export function overshoots(geography: StateGeography, locations: readonly string[], shape: Shape, km: number): boolean {
  const { outlines } = geography;
  if (!outlines) return false;
  const regions = countiesCovered(geography, locations).map((fips) => outlines.counties[fips] ?? []);
  return shapeRegion(shape, boundsOf(outlines.state).west)
    .flat(2)
    .some(
      (point) => !regions.some((region) => mayBeWithin(point, region, km) && distanceToRegionKm(point, region) <= km),
    );
}
