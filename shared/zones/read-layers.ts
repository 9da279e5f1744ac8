import { unzipSync, type Unzipped } from 'fflate';
import { z } from 'zod';
import { fail, succeed, type Result } from '@shared/result';
import { decodeText, describeBytes, tooLarge } from '@shared/text/decode-text';
import { parseJson } from '@shared/text/read-json';
import type { Layer } from './layer';
import { readGeoJson } from './read-geojson';
import { readKml } from './read-kml';
import { isShp, readShapefile } from './read-shapefile';
import { MAX_ARCHIVE_FILES, MAX_ZONE_FILE_BYTES } from './zone';

const FORMATS = 'GeoJSON, KML, KMZ or a zipped shapefile';
const WANTED = /\.(shp|dbf|prj|cpg|kml|geojson|json)$/i;

function readText(bytes: Uint8Array): Result<Layer> {
  const text = decodeText(bytes, MAX_ZONE_FILE_BYTES);
  if (!text.ok) return fail(`${text.reason} Zones come as ${FORMATS}.`);
  const start = text.value.trimStart();
  if (start.startsWith('<')) return readKml(start);
  if (!/^[{[]/.test(start)) return fail(`The file is not ${FORMATS}. Ask your GIS office for one of those.`);
  const value = parseJson(text.value, z.unknown(), 'the program that made it');
  return value.ok ? readGeoJson(value.value) : value;
}

/** Sizes are added up from the archive's own list, and no file is unpacked past the size that is listed for it. */
function unpack(bytes: Uint8Array): Result<Unzipped> {
  const isWanted = ({ name }: { name: string }): boolean => WANTED.test(name) && !/(^|\/)\._/.test(name);
  let [files, unpacked] = [0, 0];
  try {
    unzipSync(bytes, {
      filter(file) {
        if (++files > MAX_ARCHIVE_FILES) throw new RangeError();
        if (isWanted(file)) unpacked += Math.max(file.size, file.originalSize);
        return false;
      },
    });
    if (unpacked <= MAX_ZONE_FILE_BYTES) return succeed(unzipSync(bytes, { filter: isWanted }));
    const limit = describeBytes(MAX_ZONE_FILE_BYTES);
    return fail(`The archive unpacks to ${describeBytes(unpacked)}, over the limit of ${limit}. Zip only the zones.`);
  } catch {
    return fail(
      files > MAX_ARCHIVE_FILES
        ? `The archive holds more than ${MAX_ARCHIVE_FILES} files. Zip only the zones.`
        : 'The archive is damaged, cut short or locked with a password. Zip it again.',
    );
  }
}

function readArchive(archive: Unzipped): Result<Layer>[] {
  const files = new Map(Object.entries(archive).map(([path, bytes]) => [path.toLowerCase(), bytes]));
  const layers = Object.entries(archive).flatMap(([path, bytes]) => {
    if (/\.(kml|geojson)$/i.test(path)) return [readText(bytes)];
    if (!/\.shp$/i.test(path)) return [];
    const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map((ending) => files.get(path.toLowerCase().slice(0, -3) + ending));
    return [readShapefile(path.slice(path.lastIndexOf('/') + 1), { shp: bytes, dbf, prj, cpg })];
  });
  // Beside a layer, a .json file is a note about it.
  if (layers.length > 0) return layers;
  const json = [...files].filter(([path]) => path.endsWith('.json')).map(([, bytes]) => readText(bytes));
  return json.length > 0
    ? json
    : [fail('The archive has no shapefile, KML or GeoJSON in it. Export the layer as one.')];
}

/** Knows a format by its content, whatever the file is called. An archive may hold several layers. */
export function readLayers(bytes: Uint8Array): Result<Layer[]> {
  if (bytes.length > MAX_ZONE_FILE_BYTES) return tooLarge(bytes.length, MAX_ZONE_FILE_BYTES);
  if (isShp(bytes)) return fail('A .shp file is only part of a shapefile. Zip it with its .dbf and .prj files.');
  const archive = bytes[0] === 0x50 && bytes[1] === 0x4b ? unpack(bytes) : undefined;
  if (archive?.ok === false) return archive;
  const layers: Layer[] = [];
  for (const layer of archive ? readArchive(archive.value) : [readText(bytes)]) {
    if (!layer.ok) return layer;
    layers.push(layer.value);
  }
  return succeed(layers);
}
