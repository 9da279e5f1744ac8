import { z } from 'zod';

/** The IPAWS profile allows 100 points, and CAP repeats the first to close the ring. */
export const MAX_POLYGON_CORNERS = 99;

/** In one alert. */
export const MAX_SHAPES = 10;

/** Latitude, then longitude from -180 to 180, as CAP and Leaflet both write them. */
const pointSchema = z.tuple([z.number().min(-90).max(90), z.number().min(-180).max(180)]);

export const shapeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('polygon'), corners: z.array(pointSchema).min(3).max(MAX_POLYGON_CORNERS) }),
  z.object({ kind: z.literal('circle'), centre: pointSchema, radiusKm: z.number().positive().max(2000) }),
]);

export type Point = z.infer<typeof pointSchema>;
export type Shape = z.infer<typeof shapeSchema>;
