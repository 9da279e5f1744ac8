import { boundsOf, distanceKm, KM_PER_MILE, shapeRegion } from './geometry';
import { wrapLongitude } from './outline';
import type { Point, Shape } from './shape';

const MOST_RADIUS_MILES = 1000;

/** To four decimals, about 10 m, which is all that IPAWS takes. */
function tidy([latitude, longitude]: Point): Point {
  return [Number(Math.max(-90, Math.min(90, latitude)).toFixed(4)), Number(wrapLongitude(longitude).toFixed(4))];
}

export function middleOf(shape: Shape): Point {
  if (shape.kind === 'circle') return shape.centre;
  const { south, west, north, east } = boundsOf(shapeRegion(shape, shape.corners[0]?.[1] ?? 0));
  return tidy([(south + north) / 2, (west + east) / 2]);
}

/** The shape as it lies once it has been picked up at `from` and put down at `to`. Moved or reshaped, it is no zone. */
export function moveShape(shape: Shape, from: Point, to: Point): Shape {
  const moved = ([latitude, longitude]: Point): Point =>
    tidy([latitude + to[0] - from[0], longitude + to[1] - from[1]]);
  return shape.kind === 'circle'
    ? { ...shape, centre: moved(shape.centre) }
    : { kind: 'polygon', corners: shape.corners.map(moved) };
}

/** Takes one of a polygon's corners to a point, or a circle's edge, by tenths of a mile. */
export function reshape(shape: Shape, corner: number, to: Point): Shape {
  if (shape.kind === 'polygon') return { kind: 'polygon', corners: shape.corners.with(corner, tidy(to)) };
  const tenths = Math.max(1, Math.round((distanceKm(shape.centre, to) / KM_PER_MILE) * 10));
  return { ...shape, radiusKm: Math.min(tenths / 10, MOST_RADIUS_MILES) * KM_PER_MILE };
}
