import { z } from 'zod';
import { ROLES, type Grant } from '@shared/accounts/roles';
import { basemapSchema, creditSchema, tileServerSchema } from '@shared/geography/basemap';
import { MAX_ZONES, zoneNameSchema } from '@shared/geography/shape';
import { zoneSchema } from '@shared/zones/zone';
import { doneSchema, operation } from './operation';

export const ZONE_ROLES: readonly Grant[] = ['originator', 'administrator'];

export const getMapSettings = operation({
  method: 'GET',
  path: '/api/map',
  summary: "The studio's basemap, if one is on, and how many zones the agency has",
  access: ROLES,
  topic: 'settings',
  response: z.object({ basemap: basemapSchema.optional(), zoneCount: z.int() }),
});

export const setBasemap = operation({
  method: 'PUT',
  path: '/api/basemap',
  summary: 'Turn the basemap off, or on from a tile address or from basemap.pmtiles in the data folder',
  access: ['host-administrator'],
  topic: 'settings',
  body: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('off') }),
    z.object({ kind: z.literal('file'), credit: creditSchema.optional() }),
    tileServerSchema,
  ]),
  response: doneSchema,
});

export const uploadBasemap = operation({
  method: 'PUT',
  path: '/api/basemap/file',
  summary: 'Store a PMTiles file, sent as application/vnd.pmtiles, and turn it on as the basemap',
  access: ['host-administrator'],
  topic: 'settings',
  query: z.object({ credit: creditSchema.optional() }),
  response: doneSchema,
  maxPerMinute: 10,
});

const axisSchema = z.coerce.number().int().min(0);

export const getBasemapTile = operation({
  method: 'GET',
  path: '/api/basemap/tiles/:z/:x/:y',
  summary: 'One tile of the PMTiles file. It is empty where the file has none',
  access: ROLES,
  params: z
    .object({ z: axisSchema.max(24), x: axisSchema, y: axisSchema })
    .refine((tile) => Math.max(tile.x, tile.y) < 2 ** tile.z, 'There is no such tile at that zoom.'),
  response: 'file',
  maxPerMinute: 3000,
});

export const listZones = operation({
  method: 'GET',
  path: '/api/zones',
  summary: "The agency's zones, by name",
  access: ROLES,
  topic: 'settings',
  response: z.array(zoneSchema),
  maxPerMinute: 120,
});

export const changeZones = operation({
  method: 'POST',
  path: '/api/zones',
  summary: 'Save zones, each in place of any with its name, and delete others by name',
  access: ZONE_ROLES,
  topic: 'settings',
  body: z.strictObject({
    save: z.array(zoneSchema).max(MAX_ZONES).default([]),
    remove: z.array(zoneNameSchema).max(MAX_ZONES).default([]),
  }),
  response: doneSchema,
  maxBodyBytes: 4 * 1024 * 1024,
  maxPerMinute: 60,
});
