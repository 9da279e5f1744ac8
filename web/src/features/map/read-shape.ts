import { readCoordinates } from '@shared/geography/coordinates';
import { KM_PER_MILE } from '@shared/geography/geometry';
import type { Plume } from '@shared/geography/plume';
import { MAX_POLYGON_CORNERS, shapeSchema, type Point, type Shape } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';

const MAX_RADIUS_MILES = 1000;
const EXAMPLE = 'latitude then longitude, such as 33.1430, -81.7620';

const MAX_PLUME_MILES = 100;

/** Clockwise from north. */
export const WINDS = `north north-northeast northeast east-northeast east east-southeast southeast south-southeast south
  south-southwest southwest west-southwest west west-northwest northwest north-northwest`.split(/\s+/);

function readKm(miles: string, mostMiles: number): number | undefined {
  return Number(miles) >= 0.1 && Number(miles) <= mostMiles ? Number(miles) * KM_PER_MILE : undefined;
}

function lines(text: string): string[] {
  return text.split('\n').filter((line) => line.trim() !== '');
}

/** The corners that can be read so far, one to a line. */
export function readCorners(text: string): Point[] {
  return lines(text)
    .map(readCoordinates)
    .filter((point) => point !== undefined);
}

export function readPolygon(text: string): Result<Shape> {
  const unreadable = lines(text).find((line) => !readCoordinates(line));
  if (unreadable !== undefined) return fail(`"${unreadable.trim().slice(0, 40)}" is not a corner. Write ${EXAMPLE}.`);
  const ring = readCorners(text);
  const corners = ring.length > 1 && String(ring[0]) === String(ring.at(-1)) ? ring.slice(0, -1) : ring;
  const { data: shape } = shapeSchema.safeParse({ kind: 'polygon', corners });
  return shape
    ? succeed(shape)
    : fail(`A polygon needs from 3 to ${MAX_POLYGON_CORNERS} corners. This has ${corners.length}.`);
}

export function readCircle(centreText: string, miles: string): Result<Shape> {
  const [centre, radiusKm] = [readCoordinates(centreText), readKm(miles, MAX_RADIUS_MILES)];
  if (!centre) return fail(`Search for the center, pick it on the map, or write ${EXAMPLE}.`);
  if (!radiusKm) return fail(`Give a radius from 0.1 to ${MAX_RADIUS_MILES} miles.`);
  return succeed({ kind: 'circle', centre, radiusKm });
}

export function readPlume(
  fields: Record<'centre' | 'ringMiles' | 'windFrom' | 'downwindMiles', string>,
): Result<Plume> {
  const [source, wind] = [readCoordinates(fields.centre), WINDS.indexOf(fields.windFrom)];
  const [radiusKm, downwindKm] = [fields.ringMiles, fields.downwindMiles].map((miles) =>
    readKm(miles, MAX_PLUME_MILES),
  );
  if (!source) return fail(`Search for the source, pick it on the map, or write ${EXAMPLE}.`);
  if (wind < 0) return fail('Choose where the wind is blowing from.');
  if (!radiusKm || !downwindKm) return fail(`Give each distance as 0.1 to ${MAX_PLUME_MILES} miles.`);
  if (downwindKm <= radiusKm) return fail('The distance downwind must be more than the radius, or it is a circle.');
  return succeed({ source, radiusKm, windFromDegrees: (wind * 360) / WINDS.length, downwindKm });
}
