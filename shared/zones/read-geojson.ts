import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';
import { parseWith } from '@shared/text/read-json';
import type { Feature, Layer, Position } from './layer';
import { projectionNamed } from './projection';

function isPosition(value: unknown): boolean {
  return Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

const ringSchema = z.custom<Position[]>(
  (ring) => Array.isArray(ring) && ring.every(isPosition),
  'Each corner of an outline must be two numbers. Export the file again.',
);

const simpleSchemas = [
  z.object({ type: z.literal('Polygon'), coordinates: z.array(ringSchema) }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(z.array(ringSchema)) }),
  z.object({ type: z.enum(['LineString', 'MultiLineString', 'Point', 'MultiPoint']) }),
] as const;

function orCollection(member: z.ZodType): z.ZodType<Geometry> {
  const collection = z.object({ type: z.literal('GeometryCollection'), geometries: z.array(member) });
  return z.discriminatedUnion('type', [...simpleSchemas, collection]) as z.ZodType<Geometry>;
}

type Geometry = z.infer<(typeof simpleSchemas)[number]> | { type: 'GeometryCollection'; geometries: Geometry[] };

/** A collection may hold collections, but those may not. The standard advises against even that. */
const geometrySchema = orCollection(orCollection(z.discriminatedUnion('type', simpleSchemas)));

const collectionSchema = z.object({
  features: z.array(
    z.object({
      id: z.unknown().optional(),
      properties: z.record(z.string(), z.unknown()).nullish().catch(undefined),
      geometry: geometrySchema.nullable(),
    }),
  ),
});

/** `crs` has left the standard, but GIS programs still write it for a projected layer. */
const headSchema = z.object({
  type: z.string().regex(/^(Feature|FeatureCollection|GeometryCollection|(Multi)?(Polygon|LineString|Point))$/),
  crs: z.object({ properties: z.object({ name: z.string() }) }).nullish(),
});

function partsOf(geometry: Geometry): Exclude<Geometry, { type: 'GeometryCollection' }>[] {
  return geometry.type === 'GeometryCollection' ? geometry.geometries.flatMap(partsOf) : [geometry];
}

function featureOf({ id, properties, geometry }: z.infer<typeof collectionSchema>['features'][number]): Feature {
  const feature: Feature = { fields: { id, ...properties }, polygons: [], others: [] };
  for (const part of geometry ? partsOf(geometry) : []) {
    if (part.type === 'Polygon') feature.polygons.push(part.coordinates);
    else if (part.type === 'MultiPolygon') feature.polygons = feature.polygons.concat(part.coordinates);
    else feature.others.push(part.type.endsWith('Point') ? 'points' : 'lines');
  }
  return feature;
}

/** A collection of features, one feature, or a bare geometry. */
export function readGeoJson(value: unknown): Result<Layer> {
  const head = headSchema.safeParse(value).data;
  if (!head) return fail('The file is JSON, but not GeoJSON. Export the layer again as GeoJSON.');
  const features = [head.type === 'Feature' ? value : { geometry: value }];
  const collection = parseWith(collectionSchema, head.type === 'FeatureCollection' ? value : { features });
  if (!collection.ok) return collection;
  const projection = head.crs ? projectionNamed(head.crs.properties.name) : succeed(undefined);
  if (!projection.ok) return projection;
  return succeed({ features: collection.value.features.map(featureOf), projection: projection.value });
}
