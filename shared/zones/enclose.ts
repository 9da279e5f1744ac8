import { polygonArea, polygonContains, polygonHull } from 'd3-polygon';
import { untangle } from '@shared/geography/clip';
import {
  areaKm2,
  boundsOf,
  boundsOverlap,
  distanceKm,
  edges,
  findCrossing,
  meeting,
  shapeFault,
} from '@shared/geography/geometry';
import { wrapLongitude, type Region } from '@shared/geography/outline';
import type { Point } from '@shared/geography/shape';
import { counted } from '@shared/text/words';
import { fewerCorners } from './fewer-corners';

/** IPAWS takes four decimals, about 10 m. Rounding moves a corner by up to 0.71 of that, so sides first move out further. */
const GRID = 1e4;
const MARGIN_DEGREES = 0.8 / GRID;

/** A four-sided part, and the repeated point that closes it. */
const POINTS_FOR_A_PART = 5;

/** Parts are joined once they are down to about this many corners, which is quick and still close. */
const ROUGH_CORNERS = 300;

/** A gap between parts that is smaller than this is a flaw in the drawing, and no hole. */
const LEAST_HOLE_KM2 = 0.01;

/** Each try keeps this share of the corners. Fewer corners bridge the narrow inlets at which a try fails. */
const TRIES = [1, 0.9, 0.7, 0.4];

/** Sides are tested in runs of this many, most of which are too far away to need it. */
const RUN_SIDES = 32;

/** What an alert has left. Points count the one that closes each polygon, as IPAWS does. */
interface Room {
  polygons: number;
  points: number;
}

interface Enclosure {
  polygons: Point[][];
  /** CAP has no holes, so each is filled. */
  holesFilled: number;
  /** Whether there were more separate parts than fit, so that some share a polygon with the ground between them. */
  partsJoined: boolean;
}

export function pointsIn(polygons: readonly (readonly Point[])[]): number {
  return polygons.reduce((sum, { length }) => sum + length + 1, 0);
}

function distinct(ring: readonly Point[]): Point[] {
  return ring.filter(([x, y], index) => x !== ring.at(index - 1)?.[0] || y !== ring.at(index - 1)?.[1]);
}

/** With no repeated corner, and turning left. */
function tidy(ring: readonly Point[]): Point[] {
  const corners = distinct(ring);
  return polygonArea(corners) > 0 ? corners.reverse() : corners;
}

/** The library gives up on some tangles. They are then left for a later try. */
function united(rings: Point[][]): Region {
  const apart = rings.map((ring) => [ring]);
  try {
    return untangle(apart);
  } catch {
    return apart;
  }
}

function outsides(region: Region): Point[][] {
  return region.map(([outside = []]) => tidy(outside)).filter(({ length }) => length >= 3);
}

function hull(rings: Point[][]): Point[] {
  return tidy(polygonHull(rings.flat()) ?? []);
}

/** Keeps the largest part as it is, and gathers the rest round those that lie furthest apart. */
function gathered(rings: Point[][], most: number): Point[][] {
  if (rings.length <= most) return rings;
  const [largest = [], ...rest] = rings.toSorted((a, b) => areaKm2([[b]]) - areaKm2([[a]]));
  if (most === 1) return [hull(rings)];
  const parts = rest.map((ring) => ({ ring, at: ring[0] ?? ([0, 0] as Point), group: 0, km: Infinity }));
  for (let group = 0; group < most - 1; group++) {
    const { at } = parts.reduce((furthest, part) => (part.km > furthest.km ? part : furthest));
    for (const part of parts) {
      const km = distanceKm(part.at, at);
      if (km < part.km) Object.assign(part, { group, km });
    }
  }
  const groups = [...new Set(parts.map(({ group }) => group))].map((id) => parts.filter(({ group }) => group === id));
  return [largest, ...groups.map((group) => hull(group.map(({ ring }) => ring)))];
}

function widened(corners: Point[]): Point[] {
  // A side of no length has no outward direction. Losing the tip of a spike leaves one.
  const ring = distinct(corners);
  const outward = edges(ring).map(([from, to]): Point => {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
  });
  return ring.map(([x, y], index) => {
    const [a = [0, 0], b = [0, 0]] = [outward.at(index - 1), outward[index]];
    const reach = MARGIN_DEGREES / Math.max(1e-4, 1 + a[0] * b[0] + a[1] * b[1]);
    return [x + (a[0] + b[0]) * reach, y + (a[1] + b[1]) * reach];
  });
}

function rounded([latitude, longitude]: Point): Point {
  return [Math.round(latitude * GRID) / GRID, Math.round(longitude * GRID) / GRID];
}

/** True where one corner of the ring is inside, and no side of it meets the polygon's edge. */
function holds(polygon: Point[], ring: Point[]): boolean {
  if (!ring[0] || !polygonContains(polygon, ring[0])) return false;
  const lines = edges(ring);
  const runs = Array.from({ length: Math.ceil(lines.length / RUN_SIDES) }, (_, index) => {
    const run = lines.slice(index * RUN_SIDES, (index + 1) * RUN_SIDES);
    return { run, bounds: boundsOf([run]) };
  });
  return edges(polygon).every((side) => {
    const near = boundsOf([[side]]);
    return runs.every(({ run, bounds }) => !boundsOverlap(bounds, near) || run.every((line) => !meeting(side, line)));
  });
}

/** Where sides are all but parallel, a ring can collapse, or a corner be thrown off the earth. */
function isOutline(ring: Point[]): boolean {
  return ring.length >= 3 && ring.every(([north, east]) => Math.abs(north) < 90 && Math.abs(east) <= 360);
}

/** Polygons that are proved to hold every one of the rings and to fit the room, if any try gives them. */
function tryToHold(rings: Point[][], start: Point[][], room: Room): Point[][] | undefined {
  const corners = Math.min(room.points, pointsIn(start)) - start.length;
  for (const share of TRIES) {
    const wide = fewerCorners(start, corners * share).map(widened);
    const untangled = wide.some((ring) => findCrossing(ring)) ? outsides(united(wide)) : wide;
    const made = untangled.map((ring) => tidy(ring.map(rounded))).filter(isOutline);
    const holders = rings.map((ring) => made.find((polygon) => holds(polygon, ring)));
    const polygons = made.filter((polygon) => holders.includes(polygon));
    const fits = polygons.length <= room.polygons && pointsIn(polygons) <= room.points;
    const isSound = (polygon: Point[]): boolean => !shapeFault({ kind: 'polygon', corners: polygon });
    if (fits && !holders.includes(undefined) && polygons.every(isSound)) return polygons;
  }
  return undefined;
}

function box(rings: Point[][]): Point[] {
  const { south, west, north, east } = boundsOf([rings]);
  const corners: Point[] = [
    [south - MARGIN_DEGREES, west - MARGIN_DEGREES],
    [north + MARGIN_DEGREES, west - MARGIN_DEGREES],
    [north + MARGIN_DEGREES, east + MARGIN_DEGREES],
    [south - MARGIN_DEGREES, east + MARGIN_DEGREES],
  ];
  return corners.map(rounded);
}

function encloseRings(rings: Point[][], room: Room): Enclosure | undefined {
  const most = Math.min(room.polygons, Math.floor(room.points / POINTS_FOR_A_PART));
  // Widening first closes the hairline gaps between parts that were drawn to meet.
  const whole =
    rings.length > 1
      ? united(fewerCorners(rings, ROUGH_CORNERS + 20 * rings.length).map(widened))
      : rings.map((ring) => [ring]);
  const parts = outsides(whole);
  const polygons = tryToHold(rings, gathered(parts, most), room);
  const holes = whole.flatMap(([, ...inner]) => inner).filter((hole) => areaKm2([[hole]]) > LEAST_HOLE_KM2);
  return polygons?.length ? { polygons, holesFilled: holes.length, partsJoined: parts.length > most } : undefined;
}

/** Polygons that an alert can carry, which hold all of a region and as little else as they can. */
export function enclose(region: Region, room: Room): Enclosure {
  const rings = outsides(region);
  const loosely = (): Enclosure => ({
    polygons: tryToHold(rings, [hull(rings)], room) ?? [box(rings)],
    holesFilled: 0,
    partsJoined: rings.length > 1,
  });
  // An outline that crosses itself is first untangled. The last resort is to bridge all of its dents.
  const made = encloseRings(rings, room) ?? encloseRings(outsides(united(rings)), room) ?? loosely();
  return {
    polygons: made.polygons.map((ring) => ring.map(([north, east]) => rounded([north, wrapLongitude(east)]))),
    holesFilled: made.holesFilled + region.flatMap(([, ...holes]) => holes).length,
    partsJoined: made.partsJoined,
  };
}

export function caveatOf({ holesFilled, partsJoined }: Enclosure): string | undefined {
  const said = [
    holesFilled > 0 && `${counted(holesFilled, 'hole is', 'holes are')} filled in, since an alert cannot have one.`,
    partsJoined && 'There are more parts than an alert holds, so some are joined by the ground between them.',
  ];
  return said.filter(Boolean).join(' ') || undefined;
}
