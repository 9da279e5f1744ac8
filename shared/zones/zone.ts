import { z } from 'zod';
import { MAX_POLYGON_CORNERS, MAX_SHAPES, zoneNameSchema, type Point } from '@shared/geography/shape';
import { counted, listAll } from '@shared/text/words';

/** Of a file, and of all that an archive unpacks to. */
export const MAX_ZONE_FILE_BYTES = 150 * 1024 * 1024;
export const MAX_ARCHIVE_FILES = 500;
export const MAX_FILE_POINTS = 2_000_000;
export const MAX_ZONE_PARTS = 2000;
export const MAX_NESTING = 32;

function isPoint(value: unknown): boolean {
  if (!Array.isArray(value) || value.length !== 2 || !value.every(Number.isFinite)) return false;
  const [latitude, longitude] = value as Point;
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
}

/** Checked whole, since a schema for each of an agency's 100,000 points would hold up the server. */
const cornersSchema = z.custom<Point[]>(
  (ring) => Array.isArray(ring) && ring.length >= 3 && ring.length <= MAX_POLYGON_CORNERS && ring.every(isPoint),
  `Give 3 to ${MAX_POLYGON_CORNERS} corners, each as [latitude, longitude].`,
);

/** An agency's own named area, already in a form that an alert can carry. */
export const zoneSchema = z.object({
  name: zoneNameSchema,
  /** FIPS codes, beginning with the county that most of it is in. They only describe it. */
  counties: z
    .array(z.string().regex(/^\d{5}$/))
    .min(1)
    .max(MAX_POLYGON_CORNERS),
  polygons: z.array(cornersSchema).min(1).max(MAX_SHAPES),
  /** How the polygons differ from what was drawn, beyond a simpler edge. It is said again when the zone is chosen. */
  caveat: z.string().max(200).optional(),
});

export type Zone = z.infer<typeof zoneSchema>;

const IN_ORDER = new Intl.Collator('en-US', { numeric: true });

/** "Zone 2" before "Zone 10". */
export function byName(a: { name: string }, b: { name: string }): number {
  return IN_ORDER.compare(a.name, b.name);
}

const MOST_NAMED = 6;

export function describeZones(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return listAll(more > 1 ? [...names.slice(0, MOST_NAMED), counted(more, 'more zone')] : names);
}
