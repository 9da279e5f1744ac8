import { z } from 'zod';

/** The IPAWS profile allows 100 points, and CAP repeats the first to close the ring. */
export const MAX_POLYGON_CORNERS = 99;

/** In one alert. */
export const MAX_SHAPES = 10;

/** Of all the shapes in one alert to phones. */
export const MAX_ALERT_POINTS = 100;

/** Of each polygon in an alert to weather radio. */
export const MAX_RADIO_CORNERS = 20;

export const MAX_ZONE_NAME_CHARACTERS = 100;
export const zoneNameSchema = z.string().trim().min(1).max(MAX_ZONE_NAME_CHARACTERS);

/** For one agency, and so for one file or one shape. */
export const MAX_ZONES = 1000;

/** Latitude, then longitude from -180 to 180, as CAP and Leaflet both write them. */
const pointSchema = z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)]);

export const shapeSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('polygon'),
    corners: z.array(pointSchema).min(3).max(MAX_POLYGON_CORNERS),
    /** The agency's zones that it was made from. Only a label: the corners are what is sent. */
    zones: z.array(zoneNameSchema).max(MAX_ZONES).optional(),
  }),
  z.object({ kind: z.literal('circle'), centre: pointSchema, radiusKm: z.number().positive().max(2000) }),
]);

export type Point = z.infer<typeof pointSchema>;
export type Shape = z.infer<typeof shapeSchema>;

export function zonesIn(shape: Shape): readonly string[] {
  return (shape.kind === 'polygon' && shape.zones) || [];
}

/** As CAP has a polygon: it ends on its first corner, once, though a file may have closed it already. */
export function closedRing(corners: readonly Point[]): Point[] {
  return String(corners[0]) === String(corners.at(-1)) ? [...corners] : [...corners, ...corners.slice(0, 1)];
}

/** As IPAWS counts them: one for a circle, and a polygon's first corner twice. */
export function countPoints(shapes: readonly Shape[]): number {
  return shapes.reduce((total, shape) => total + (shape.kind === 'circle' ? 1 : closedRing(shape.corners).length), 0);
}
