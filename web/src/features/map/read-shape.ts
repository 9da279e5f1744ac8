import { KM_PER_MILE } from '@shared/geography/geometry';
import { MAX_POLYGON_CORNERS, shapeSchema, type Point, type Shape } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';

const MAX_RADIUS_MILES = 1000;
const EXAMPLE = 'latitude then longitude, such as 33.1430, -81.7620';

function readPoint(text: string): Point | undefined {
  const match = /^([+-]?\d+(?:\.\d+)?)[°,;\s]+([+-]?\d+(?:\.\d+)?)°?$/.exec(text.trim().replace(/[−–]/g, '-'));
  const point: Point = [Number(match?.[1]), Number(match?.[2])];
  return Math.abs(point[0]) <= 90 && Math.abs(point[1]) <= 180 ? point : undefined;
}

function lines(text: string): string[] {
  return text.split('\n').filter((line) => line.trim() !== '');
}

/** The corners that can be read so far, one to a line. */
export function readCorners(text: string): Point[] {
  return lines(text)
    .map(readPoint)
    .filter((point) => point !== undefined);
}

export function readPolygon(text: string): Result<Shape> {
  const unreadable = lines(text).find((line) => !readPoint(line));
  if (unreadable !== undefined) return fail(`"${unreadable.trim().slice(0, 40)}" is not a corner. Write ${EXAMPLE}.`);
  const ring = readCorners(text);
  const corners = ring.length > 1 && String(ring[0]) === String(ring.at(-1)) ? ring.slice(0, -1) : ring;
  const { data: shape } = shapeSchema.safeParse({ kind: 'polygon', corners });
  return shape
    ? succeed(shape)
    : fail(`A polygon needs from 3 to ${MAX_POLYGON_CORNERS} corners. This has ${corners.length}.`);
}

export function readCircle(centreText: string, milesText: string): Result<Shape> {
  const [centre, miles] = [readPoint(centreText), Number(milesText)];
  if (!centre) return fail(`Pick the center on the map, or write ${EXAMPLE}.`);
  if (!(miles >= 0.1 && miles <= MAX_RADIUS_MILES)) return fail(`Give a radius from 0.1 to ${MAX_RADIUS_MILES} miles.`);
  return succeed({ kind: 'circle', centre, radiusKm: miles * KM_PER_MILE });
}
