import { polygonHull } from 'd3-polygon';
import { pointAt } from './geometry';
import { wrapLongitude } from './outline';
import type { Point, Shape } from './shape';

export interface Plume {
  source: Point;
  radiusKm: number;
  /** Clockwise from north, and where the wind comes from, as forecasts give it. */
  windFromDegrees: number;
  downwindKm: number;
}

/** To each side of the wind. It covers a wind that shifts by one point of a 16-point compass, and a little more. */
const SPREAD_DEGREES = 30;
const STEP_DEGREES = { ring: 30, front: 15 };

/** Corners of an arc whose sides, and not only its corners, are `km` out. */
function arc(source: Point, km: number, from: number, to: number, step: number): Point[] {
  const reach = km / Math.cos((step / 2) * (Math.PI / 180));
  return Array.from({ length: (to - from) / step + 1 }, (_, index) => pointAt(source, from + index * step, reach));
}

/** A ring round the source and a fan downwind, as one outline of at most 16 corners. It models no dispersion. */
export function plumeShape({ source, radiusKm, windFromDegrees, downwindKm }: Plume): Shape {
  const toward = Math.round(windFromDegrees * 2) / 2 + 180;
  const points = [
    ...arc(source, radiusKm, toward, toward + 360 - STEP_DEGREES.ring, STEP_DEGREES.ring),
    ...arc(source, downwindKm, toward - SPREAD_DEGREES, toward + SPREAD_DEGREES, STEP_DEGREES.front),
  ].map(([latitude, longitude]): Point => [Number(latitude.toFixed(4)), Number(longitude.toFixed(4))]);
  const corners = (polygonHull(points) ?? points).map(([latitude, longitude]): Point => [
    latitude,
    Number(wrapLongitude(longitude).toFixed(4)),
  ]);
  return { kind: 'polygon', corners };
}
