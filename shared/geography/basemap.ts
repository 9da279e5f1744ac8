import { z } from 'zod';

export const MAX_BASEMAP_BYTES = 2 * 1024 ** 3;
export const BASEMAP_FILE_TYPE = 'application/vnd.pmtiles';

/** As far in as the map goes. */
export const MAX_ZOOM = 16;

/** Public domain, and free of charge. */
export const NATIONAL_MAP = {
  kind: 'tiles',
  address: 'https://basemap.nationalmap.gov/arcgis/rest/services/USGSTopo/MapServer/tile/{z}/{y}/{x}',
  credit: 'USGS The National Map',
} as const;

export interface Tile {
  z: number;
  x: number;
  y: number;
}

export function tileAddress(address: string, tile: Tile): string {
  return address.replace(/\{([zxy])\}/g, (_, axis: keyof Tile) => String(tile[axis]));
}

function addressFault(address: string): string | undefined {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) return 'Give an address that begins with https://.';
  if (url.username || url.password) return 'Leave the user name and password out. Browsers do not send them for tiles.';
  // The origin is written into the page's security policy, where a wildcard or a semicolon would admit more.
  if (!/^[a-z\d.-]+$/.test(url.hostname)) return 'Name one server, with no {s} or other pattern in its name.';
  const isWhole = ['{z}', '{x}', '{y}'].every((axis) => address.includes(axis));
  if (!isWhole) return 'Put {z}, {x} and {y} where a tile’s numbers go.';
  return /[{}]/.test(tileAddress(address, { z: 0, x: 0, y: 0 })) ? 'Only {z}, {x} and {y} are filled in.' : undefined;
}

export const creditSchema = z.string().trim().max(150, 'Keep the credit to 150 characters.');

export const tileServerSchema = z.object({
  kind: z.literal('tiles'),
  address: z
    .string()
    .trim()
    .max(500, 'Keep the address to 500 characters.')
    .superRefine((address, context) => {
      const message = addressFault(address);
      if (message) context.addIssue({ code: 'custom', message });
    }),
  credit: creditSchema.min(1, 'Say whose map it is. That is shown on the map.'),
});

const basemapFileSchema = z.object({
  kind: z.literal('file'),
  credit: creditSchema,
  bytes: z.int(),
  /** Differs for each file, so that a page does not mix one's tiles with another's. */
  version: z.string(),
  minZoom: z.int(),
  maxZoom: z.int(),
  /** Only where its tiles are vectors, and not pictures. */
  layers: z.array(z.string()).optional(),
});

export const basemapSchema = z.discriminatedUnion('kind', [tileServerSchema, basemapFileSchema]);

export type BasemapFile = z.infer<typeof basemapFileSchema>;
export type Basemap = z.infer<typeof basemapSchema>;
