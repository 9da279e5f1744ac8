import assert from 'node:assert/strict';
import fc from 'fast-check';
import { strFromU8, strToU8 } from 'fflate';
import { findStateNamed } from '@shared/geography/states';
import { importZones } from '@shared/zones/import-zones';
import { geoJson, kml, OHIO_SOUTH, shapefile, square, zip } from '@shared/zones/testing/files';
import { zoneSchema } from '@shared/zones/zone';
import { damagedBytes, damagedText } from '../damage';

const MAX_CHARACTERS = 100_000;
const JSON_TOKENS = ['[', ']', '[]', '{}', ',', 'null', '"', '-', 'e9', '"type":"GeometryCollection",', '[0,0],'];
const KML_TOKENS = ['<MultiGeometry>', '</Polygon>', '<Folder>', '<Placemark/>', '<![CDATA[', '&amp;', ',', ' ', '-'];
const PRJ_TOKENS = ['[', ']', '"', ',', 'PARAMETER["Scale_Factor",0],', 'Transverse_Mercator', 'UNIT["x",0]', '+proj='];

/** Corners on a coarse grid, so that rings cross, touch, double back and lie on each other's edges. */
function zonesAt(east: number, north: number, step: number): fc.Arbitrary<Record<string, number[][][][]>> {
  const corner = fc.tuple(fc.nat(6), fc.nat(6)).map(([x, y]) => [east + x * step, north + y * step]);
  const tangle = fc.array(corner, { minLength: 1, maxLength: 9 }).map((ring) => [...ring, ring[0]!]);
  const ring = fc.oneof(tangle, fc.constant(square(east, north, 3 * step)));
  const polygons = fc.array(fc.array(ring, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 3 });
  return fc.dictionary(fc.constantFrom('Cañada', 'Zone 2', ''), polygons, { minKeys: 1, maxKeys: 2 });
}

const inDegrees = fc.oneof(...[0.01, 1e-6, 1].map((step) => zonesAt(-82.1, 39.3, step)));
const written = (write: typeof kml, tokens: string[]): fc.Arbitrary<Uint8Array> =>
  damagedText(
    inDegrees.map((zones) => strFromU8(write(zones))),
    tokens,
    MAX_CHARACTERS,
  ).map((text) => strToU8(text));

/** One member is damaged before it is zipped, since damage to the archive seldom gets past its inflating. */
const shapefiles = zonesAt(2_080_000, 470_000, 3000).chain((zones) => {
  const files: Record<string, Uint8Array> = { ...shapefile(zones, OHIO_SOUTH), 'gis/zones.cpg': strToU8('UTF-8') };
  const prj = damagedText(fc.constant(OHIO_SOUTH), PRJ_TOKENS, MAX_CHARACTERS).map((text) => strToU8(text));
  return fc.oneof(
    ...Object.entries(files).map(([name, bytes]) =>
      (name.endsWith('.prj') ? prj : damagedBytes(fc.constant(bytes))).map((bad) => zip({ ...files, [name]: bad })),
    ),
  );
});

export const inputs = fc.oneof(
  { weight: 2, arbitrary: written(geoJson, JSON_TOKENS) },
  { weight: 2, arbitrary: written(kml, KML_TOKENS) },
  { weight: 3, arbitrary: shapefiles },
  { weight: 1, arbitrary: damagedBytes(inDegrees.map((zones) => zip({ 'doc.kml': kml(zones) }))) },
);

const { name, outlines } = findStateNamed('OH')!;

export function hold(bytes: Uint8Array): void {
  const read = importZones({ bytes, state: { name, outlines } });
  for (const { zone, added } of read.ok ? read.value.zones : []) {
    assert.equal(zoneSchema.safeParse(zone).error?.message, undefined);
    assert.ok(Number.isFinite(added), 'The ground gained is not a number');
  }
}
