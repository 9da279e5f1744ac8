import { polygonArea, polygonContains } from 'd3-polygon';
import parseDbf from 'parsedbf';
import { fail, succeed, type Result } from '@shared/result';
import { decodeText } from '@shared/text/decode-text';
import type { Feature, Layer, Position } from './layer';
import { MAX_FILE_POINTS, MAX_ZONE_PARTS } from './zone';

// From Esri's Shapefile Technical Description (1998).
const FILE_CODE = 9994;
const HEADER_BYTES = 100;
const POLYGONS = [5, 15, 25];
const LINES = [3, 13, 23];
const DELETED = 0x2a;

const MAX_PRJ_BYTES = 64 * 1024;

export type Shapefile = { shp: Uint8Array } & Partial<Record<'dbf' | 'prj' | 'cpg', Uint8Array>>;

function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

export function isShp(bytes: Uint8Array): boolean {
  return bytes.length >= HEADER_BYTES && viewOf(bytes).getInt32(0) === FILE_CODE;
}

/** Holes run against the clock. One that lies in no outer ring was drawn the wrong way round, and is ground. */
function nested(rings: Position[][]): Position[][][] {
  const polygons = rings.filter((ring) => polygonArea(ring) > 0).map((ring) => [ring]);
  const strays: Position[][][] = [];
  for (const ring of rings.filter((each) => polygonArea(each) <= 0)) {
    // A hole may touch its outer ring, so most of a few corners decide.
    const tried = ring.filter((_, index) => index % Math.ceil(ring.length / 7) === 0);
    const owner = polygons.find(
      ([outer = []]) => tried.filter((corner) => polygonContains(outer, corner)).length * 2 > tried.length,
    );
    if (owner) owner.push(ring);
    else strays.push([ring]);
  }
  return polygons.concat(strays);
}

function readRecord(record: DataView): Omit<Feature, 'fields'> {
  const type = record.getInt32(0, true);
  if (!POLYGONS.includes(type)) {
    return { polygons: [], others: type === 0 ? [] : [LINES.includes(type) ? 'lines' : 'points'] };
  }
  const [parts, points] = [record.getUint32(36, true), record.getUint32(40, true)];
  if (parts > MAX_ZONE_PARTS) throw new RangeError(`a zone has more than ${MAX_ZONE_PARTS} parts`);
  if (points > MAX_FILE_POINTS) throw new RangeError(`a zone has more than ${MAX_FILE_POINTS} points`);
  const all = Array.from({ length: points }, (_, index): Position => {
    const at = 44 + 4 * parts + 16 * index;
    return [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
  });
  const starts = Array.from({ length: parts }, (_, part) => record.getUint32(44 + 4 * part, true));
  if (starts.some((start, part) => (part === 0 ? start !== 0 : start < (starts[part - 1] ?? 0)))) {
    throw new RangeError('the parts of a zone are out of order');
  }
  return { polygons: nested(starts.map((start, part) => all.slice(start, starts[part + 1]))), others: [] };
}

function readRecords(shp: Uint8Array): Omit<Feature, 'fields'>[] {
  const file = viewOf(shp);
  const end = isShp(shp) ? file.getUint32(24) * 2 : Infinity;
  if (end > shp.length) throw new RangeError('its .shp file is cut short');
  const records = [];
  for (let at = HEADER_BYTES; at < end; at += 8 + file.getUint32(at + 4) * 2) {
    records.push(readRecord(viewOf(shp.subarray(at + 8, at + 8 + file.getUint32(at + 4) * 2))));
  }
  return records;
}

/** A deleted row is `undefined`. With no code page named, text is UTF-8 if it reads as that, and else Windows' own. */
function readRows(dbf: Uint8Array, cpg: Uint8Array | undefined, count: number): (Feature['fields'] | undefined)[] {
  const table = viewOf(dbf);
  const [rows, start, rowBytes] = [table.getUint32(4, true), table.getUint16(8, true), table.getUint16(10, true)];
  if (rows !== count || start + rows * rowBytes > dbf.length) throw new RangeError('its .dbf does not match its .shp');
  const given = parseDbf(table, cpg && new TextDecoder().decode(cpg));
  const read = JSON.stringify(given).includes('\uFFFD') ? parseDbf(table, 'windows-1252') : given;
  return read.map((row, index) => (dbf[start + index * rowBytes] === DELETED ? undefined : row));
}

export function readShapefile(name: string, { shp, dbf, prj, cpg }: Shapefile): Result<Layer> {
  const projection = prj && decodeText(prj, MAX_PRJ_BYTES);
  if (!projection?.ok) {
    return fail(
      `The shapefile ${name} has no projection, so its numbers could be anywhere. Ask your GIS office for its .prj file, and zip that with it.`,
    );
  }
  try {
    const records = readRecords(shp);
    const rows = dbf ? readRows(dbf, cpg, records.length) : records.map(() => ({}));
    const features = records.flatMap((record, index) => (rows[index] ? { ...record, fields: rows[index] } : []));
    return succeed({ features, projection: projection.value.trim() });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const cause = error.message.includes('DataView') ? 'it is damaged' : error.message;
    return fail(`The shapefile ${name} cannot be read: ${cause}. Export it again.`);
  }
}
