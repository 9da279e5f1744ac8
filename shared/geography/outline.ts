import { z } from 'zod';

/** Latitude, then longitude. Alaska's longitudes run on past -180, so that the Aleutians stay beside the rest. */
function isPosition(value: unknown): boolean {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

/** Checked whole, since a schema for each position would copy thousands of them while the composer waits. */
const ringSchema = z.custom<[number, number][]>((ring) => Array.isArray(ring) && ring.every(isPosition));

/** Polygons, each an outer ring and then its holes. */
const regionSchema = z.array(z.array(ringSchema));

/** What the map draws for one state. The build writes one such file a state. */
export const outlinesSchema = z.object({
  state: regionSchema,
  /** By FIPS code. */
  counties: z.record(z.string(), regionSchema),
  neighbours: z.array(regionSchema),
});

export type Region = z.infer<typeof regionSchema>;
export type Outlines = z.infer<typeof outlinesSchema>;

export function outlinesPath(stateFips: string): string {
  return `/generated/outlines/${stateFips}.json`;
}

/** The same meridian, written within half a turn of `near`. With no `near`, from -180 to 180. */
export function wrapLongitude(longitude: number, near = 0): number {
  return longitude - 360 * Math.round((longitude - near) / 360);
}
