import { wrapLongitude, type Region } from './outline';
import type { Point, Shape } from './shape';

export const KM_PER_MILE = 1.609344;
/** A shape smaller than a house is a slip, and would alert nobody. */
const LEAST_KM2 = 1e-4;
const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;
export const KM_PER_DEGREE = EARTH_RADIUS_KM * RADIANS;
const CIRCLE_CORNERS = 90;

export interface Bounds {
  south: number;
  west: number;
  north: number;
  east: number;
}

export function boundsOf(region: Region): Bounds {
  const bounds = { south: Infinity, west: Infinity, north: -Infinity, east: -Infinity };
  const include = (point: Point): void => {
    bounds.south = Math.min(bounds.south, point[0]);
    bounds.north = Math.max(bounds.north, point[0]);
    bounds.west = Math.min(bounds.west, point[1]);
    bounds.east = Math.max(bounds.east, point[1]);
  };
  for (const ring of region.flat()) ring.forEach(include);
  return bounds;
}

export function boundsOverlap(a: Bounds, b: Bounds): boolean {
  return a.south <= b.north && b.south <= a.north && a.west <= b.east && b.west <= a.east;
}

/** One cell of a three-by-three grid over a county. Officials agree on the real parts, so this is only indicative. */
export function ninthCell(county: Region, part: number): Region {
  const { south, west, north, east } = boundsOf(county);
  const [height, width] = [(north - south) / 3, (east - west) / 3];
  const [top, left] = [north - Math.floor((part - 1) / 3) * height, west + ((part - 1) % 3) * width];
  const [bottom, right] = [top - height, left + width];
  return [
    [
      [
        [top, left],
        [top, right],
        [bottom, right],
        [bottom, left],
      ],
    ],
  ];
}

export function distanceKm([latitudeA, longitudeA]: Point, [latitudeB, longitudeB]: Point): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const shrink = Math.cos(latitudeA * RADIANS) * Math.cos(latitudeB * RADIANS);
  return (
    2 *
    EARTH_RADIUS_KM *
    Math.asin(Math.sqrt(haversine(latitudeB - latitudeA) + shrink * haversine(longitudeB - longitudeA)))
  );
}

/** Where a journey of `km` ends, on a bearing clockwise from north. Its longitude may run past the 180th meridian. */
export function pointAt([latitude, longitude]: Point, bearingDegrees: number, km: number): Point {
  const [from, arc, bearing] = [latitude * RADIANS, km / EARTH_RADIUS_KM, bearingDegrees * RADIANS];
  const to = Math.asin(Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(bearing));
  const turn = Math.atan2(
    Math.sin(bearing) * Math.sin(arc) * Math.cos(from),
    Math.cos(arc) - Math.sin(from) * Math.sin(to),
  );
  return [to / RADIANS, longitude + turn / RADIANS];
}

function circleCorners(centre: Point, radiusKm: number): Point[] {
  return Array.from({ length: CIRCLE_CORNERS }, (_, index) =>
    pointAt(centre, (360 * index) / CIRCLE_CORNERS, radiusKm),
  );
}

/** A shape as an outline, with longitudes near `longitude` so that it stays whole across the 180th meridian. */
export function shapeRegion(shape: Shape, longitude: number): Region {
  const corners = shape.kind === 'circle' ? circleCorners(shape.centre, shape.radiusKm) : shape.corners;
  return [[corners.map((corner) => [corner[0], wrapLongitude(corner[1], longitude)])]];
}

export function edges(ring: readonly Point[]): [Point, Point][] {
  return ring.map((corner, index) => [corner, ring[(index + 1) % ring.length] ?? corner]);
}

/** The shoelace formula on an equal-area cylinder. */
function ringAreaKm2(ring: readonly Point[]): number {
  const twice = edges(ring).reduce(
    (sum, [a, b]) => sum + (b[1] - a[1]) * RADIANS * (Math.sin(a[0] * RADIANS) + Math.sin(b[0] * RADIANS)),
    0,
  );
  return (Math.abs(twice) / 2) * EARTH_RADIUS_KM ** 2;
}

export function areaKm2(region: Region): number {
  return region
    .flatMap((rings) => rings.map((ring, index) => (index === 0 ? 1 : -1) * ringAreaKm2(ring)))
    .reduce((sum, area) => sum + area, 0);
}

export function meeting([a, b]: [Point, Point], [c, d]: [Point, Point]): Point | undefined {
  const cross = (p: Point, q: Point, r: Point, s: Point): number =>
    (q[0] - p[0]) * (s[1] - r[1]) - (q[1] - p[1]) * (s[0] - r[0]);
  const [along, across] = [cross(a, c, c, d) / cross(a, b, c, d), cross(a, c, a, b) / cross(a, b, c, d)];
  // Parallel sides divide by zero, and so fail both tests.
  const meets = along >= 0 && along <= 1 && across >= 0 && across <= 1;
  return meets ? [a[0] + along * (b[0] - a[0]), wrapLongitude(a[1] + along * (b[1] - a[1]))] : undefined;
}

/** Where a polygon first crosses or touches itself, which the IPAWS profile forbids. */
export function findCrossing(corners: readonly Point[]): Point | undefined {
  const ring = corners.map(([latitude, longitude]): Point => [latitude, wrapLongitude(longitude, corners[0]?.[1])]);
  const sides = edges(ring).filter(([from, to]) => from[0] !== to[0] || from[1] !== to[1]);
  for (const [index, side] of sides.entries()) {
    for (const other of sides.slice(index + 2, index === 0 ? -1 : undefined)) {
      const point = meeting(side, other);
      if (point) return point;
    }
  }
  return undefined;
}

/** "33.7490, -84.3880". */
export function describePoint(point: Point): string {
  return point.map((degrees) => degrees.toFixed(4)).join(', ');
}

/** Why a shape cannot go into a CAP alert, and where. */
export function shapeFault(shape: Shape): { message: string; at?: Point } | undefined {
  if (shape.kind === 'circle') {
    const dot = Math.PI * shape.radiusKm ** 2 < LEAST_KM2;
    return dot ? { message: 'The circle has no area. Give it a larger radius.' } : undefined;
  }
  const at = findCrossing(shape.corners);
  if (at)
    return {
      message: `The polygon crosses itself at ${describePoint(at)}. Put its corners in order around the edge.`,
      at,
    };
  const flat = areaKm2(shapeRegion(shape, shape.corners[0]?.[1] ?? 0)) < LEAST_KM2;
  return flat ? { message: 'The polygon has no area. Spread its corners out.' } : undefined;
}
