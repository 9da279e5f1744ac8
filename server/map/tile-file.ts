import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip } from 'node:zlib';
import { Compression, PMTiles, SharedPromiseCache, TileType, type Source } from 'pmtiles';
import { z } from 'zod';
import { MAX_BASEMAP_BYTES, type BasemapFile, type Tile } from '@shared/geography/basemap';
import { describeBytes } from '@shared/text/decode-text';
import { errorCode, errorText } from '@server/failure';
import { Refusal } from '@server/http/refusal';

const FILE_NAME = 'basemap.pmtiles';

/** Of one tile or directory, packed or unpacked. */
const MAX_PIECE_BYTES = 16 * 1024 * 1024;

const MEDIA_TYPES: Partial<Record<TileType, string>> = {
  [TileType.Mvt]: 'application/vnd.mapbox-vector-tile',
  [TileType.Png]: 'image/png',
  [TileType.Jpeg]: 'image/jpeg',
  [TileType.Webp]: 'image/webp',
  [TileType.Avif]: 'image/avif',
};

const metadataSchema = z.object({
  attribution: z.string().max(2000).catch(''),
  vector_layers: z
    .array(z.object({ id: z.string().max(100) }))
    .max(200)
    .catch([]),
});

const directories = new SharedPromiseCache(100, true, unpack);

async function unpack(packed: ArrayBuffer, compression: Compression): Promise<ArrayBuffer> {
  if (compression === Compression.None || compression === Compression.Unknown) return packed;
  if (compression === Compression.Zstd) throw new Error('it is packed with zstd, and only gzip and Brotli are read');
  const inflate = compression === Compression.Gzip ? promisify(gunzip) : promisify(brotliDecompress);
  return new Uint8Array(await inflate(packed, { maxOutputLength: MAX_PIECE_BYTES })).buffer;
}

async function readPiece(path: string, offset: number, length: number): Promise<ArrayBuffer> {
  if (length > MAX_PIECE_BYTES) throw new Error(`a piece of it is over ${describeBytes(MAX_PIECE_BYTES)}`);
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
    return buffer.buffer.slice(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Holds no handle, so the file can be replaced at any time. */
async function openArchive(path: string): Promise<{ archive: PMTiles; bytes: number; version: string }> {
  const { size, mtimeMs } = await stat(path);
  const version = `${size}-${mtimeMs}`;
  const source: Source = {
    getKey: () => `${path} ${version}`,
    getBytes: async (offset, length) => ({ data: await readPiece(path, offset, length) }),
  };
  return { archive: new PMTiles(source, directories, unpack), bytes: size, version };
}

/** A file's attribution is HTML, and is shown as text. */
function plainCredit(attribution: string): string {
  const text = attribution.replace(/<[^<>]*>/g, '').replaceAll('&copy;', '©');
  return text.replaceAll('&amp;', '&').trim().slice(0, 150);
}

async function inspect(path: string, credit: string | undefined): Promise<BasemapFile> {
  const start = Buffer.from(await readPiece(path, 0, 8)).toString('latin1');
  if (start !== 'PMTiles\x03') throw new Error('it is not a PMTiles file of version 3');
  const { archive, bytes, version } = await openArchive(path);
  const { tileType, tileCompression, tileDataOffset, tileDataLength = 0, minZoom, maxZoom } = await archive.getHeader();
  if (tileDataOffset + tileDataLength > bytes) throw new Error('it is cut short');
  if (!MEDIA_TYPES[tileType]) throw new Error('its tiles are neither pictures nor vectors');
  if (tileCompression === Compression.Zstd) await unpack(new ArrayBuffer(0), tileCompression);
  const metadata = metadataSchema.parse((await archive.getMetadata().catch(() => undefined)) ?? {});
  const layers = tileType === TileType.Mvt ? metadata.vector_layers.map(({ id }) => id) : undefined;
  if (layers?.length === 0) throw new Error('it does not list its layers');
  const given = [credit, plainCredit(metadata.attribution)].find(Boolean);
  if (!given) throw new Error('it does not say whose map it is, so a credit must be given with it');
  return { kind: 'file', credit: given, bytes, version, minZoom, maxZoom, layers };
}

function refusal(error: unknown, dataDir: string): Refusal {
  if (error instanceof Refusal) return error;
  return errorCode(error) === 'ENOENT'
    ? new Refusal(404, `There is no ${FILE_NAME} in ${dataDir}. Choose a file, or copy one there.`)
    : new Refusal(422, `The basemap file cannot be used: ${errorText(error)}.`);
}

/** The file that is in the data folder. */
export function describeTileFile(dataDir: string, credit: string | undefined): Promise<BasemapFile> {
  return inspect(join(dataDir, FILE_NAME), credit).catch((error: unknown) => Promise.reject(refusal(error, dataDir)));
}

async function* limited(content: Readable): AsyncIterable<Buffer> {
  let bytes = 0;
  for await (const chunk of content as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    requireWithinLimit(bytes);
    yield chunk;
  }
}

export function requireWithinLimit(bytes: number): void {
  if (bytes <= MAX_BASEMAP_BYTES) return;
  const limit = describeBytes(MAX_BASEMAP_BYTES);
  throw new Refusal(413, `The file is over the limit of ${limit}. Copy it to the data folder as ${FILE_NAME}.`);
}

/** The last file stays until the new one is whole and has been read. */
export async function storeTileFile(dataDir: string, content: Readable, credit?: string): Promise<BasemapFile> {
  const arriving = join(dataDir, `${FILE_NAME}.${randomUUID()}.part`);
  try {
    await mkdir(dataDir, { recursive: true });
    await pipeline(limited(content), createWriteStream(arriving));
    const file = await inspect(arriving, credit);
    await rename(arriving, join(dataDir, FILE_NAME));
    return file;
  } catch (error) {
    await rm(arriving, { force: true });
    throw refusal(error, dataDir);
  }
}

export async function readTile(dataDir: string, { z, x, y }: Tile): Promise<{ type: string; content: Uint8Array }> {
  try {
    const { archive } = await openArchive(join(dataDir, FILE_NAME));
    const [{ tileType }, tile] = await Promise.all([archive.getHeader(), archive.getZxy(z, x, y)]);
    const content = Buffer.from(tile?.data ?? new ArrayBuffer(0));
    return { type: MEDIA_TYPES[tileType] ?? 'application/octet-stream', content };
  } catch {
    throw new Refusal(503, 'The basemap file is missing from this server, or damaged. Tell your administrator.');
  }
}
