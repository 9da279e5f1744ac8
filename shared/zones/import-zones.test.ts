import fc from 'fast-check';
import { strFromU8, strToU8 } from 'fflate';
import proj4 from 'proj4';
import { describe, expect, test } from 'vitest';
import { countiesEntered } from '@shared/geography/coverage';
import { findStateNamed } from '@shared/geography/states';
import { importZones } from './import-zones';
import { projectionNamed } from './projection';
import { geoJson, kml, OHIO_SOUTH, prj, shapefile, square, US_FEET, zip } from './testing/files';
import { zoneSchema } from './zone';

const ZONES = {
  Cañada: [[square(-82.24, 39.44)]],
  Lake: [[square(-82.1, 39.3, 0.05), square(-82.08, 39.32, 0.01).reverse()]],
  Twins: [[square(-82.2, 39.25)], [square(-82.0, 39.4)]],
};

function read(bytes, state = 'OH', nameField = undefined) {
  const { name, outlines } = findStateNamed(state);
  return importZones({ bytes, state: { name, outlines }, nameField });
}

function projected(zones, epsg) {
  const { forward } = proj4('WGS84', projectionNamed(`EPSG:${epsg}`).value);
  const moved = (polygons) => polygons.map((rings) => rings.map((ring) => ring.map((corner) => forward(corner))));
  return Object.fromEntries(Object.entries(zones).map(([name, polygons]) => [name, moved(polygons)]));
}

const zonesOf = (result) => result.value?.zones.map(({ zone }) => zone) ?? result.reason;
const edited = (bytes, from, to) => strToU8(strFromU8(bytes).replaceAll(from, to));
const crs = (name) => ({ crs: { type: 'name', properties: { name } } });

test('a hole is filled and told of, and each part is kept', () => {
  const zones = zonesOf(read(geoJson(ZONES)));
  expect(zones.map(({ name, counties, polygons, caveat }) => [name, counties, polygons.length, caveat])).toEqual([
    ['Cañada', ['39009'], 1, undefined],
    ['Lake', ['39009'], 1, '1 hole is filled in, since an alert cannot have one.'],
    ['Twins', ['39009'], 2, undefined],
  ]);
  expect(zones[0].polygons[0].toSorted().join(' ')).toBe(
    '39.4399,-82.2199 39.4399,-82.2401 39.4601,-82.2199 39.4601,-82.2401',
  );
  expect(zones.map((zone) => zoneSchema.parse(zone))).toEqual(zones);
});

test.each([
  ['KML', kml(ZONES)],
  ['KML with spaces after its commas', edited(kml(ZONES), ',', ', ')],
  ['KML in UTF-16', Buffer.from(`\ufeff${strFromU8(kml(ZONES))}`, 'utf16le')],
  ['KMZ', zip({ 'doc.kml': kml(ZONES), '__MACOSX/._doc.kml': strToU8('junk') })],
  ['a shapefile in State Plane feet', zip(shapefile(projected(ZONES, 3735), OHIO_SOUTH))],
  ['GeoJSON in State Plane feet', geoJson(projected(ZONES, 3735), crs('urn:ogc:def:crs:EPSG::3735'))],
  ['GeoJSON in Web Mercator', geoJson(projected(ZONES, 3857), crs('EPSG:3857'))],
])('%s reads as GeoJSON does', (_, bytes) => {
  const plain = (zones) => zones.map((zone) => ({ ...zone, polygons: zone.polygons.flat().sort() }));
  expect(plain(zonesOf(read(bytes)))).toEqual(plain(zonesOf(read(geoJson(ZONES)))));
});

const ORIGIN = { False_Easting: 0, False_Northing: 0 };

// ArcGIS's words for each projection, against the EPSG registry's numbers for it.
test.each([
  [
    'GA',
    2240,
    [-84.4, 33.74],
    prj(
      'Transverse_Mercator',
      {
        ...ORIGIN,
        False_Easting: 2296583.333333333,
        Central_Meridian: -84.16666666666667,
        Scale_Factor: 0.9999,
        Latitude_Of_Origin: 30,
      },
      US_FEET,
    ),
  ],
  [
    'OH',
    26917,
    [-82.2, 39.4],
    prj('Transverse_Mercator', {
      ...ORIGIN,
      False_Easting: 500000,
      Central_Meridian: -81,
      Scale_Factor: 0.9996,
      Latitude_Of_Origin: 0,
    }),
  ],
  [
    'AK',
    3338,
    [173.1, 52.88],
    prj('Albers', {
      ...ORIGIN,
      Central_Meridian: -154,
      Standard_Parallel_1: 55,
      Standard_Parallel_2: 65,
      Latitude_Of_Origin: 50,
    }),
  ],
  [
    'AK',
    26931,
    [-134.42, 58.31],
    prj('Hotine_Oblique_Mercator_Azimuth_Natural_Origin', {
      False_Easting: 5e6,
      False_Northing: -5e6,
      Scale_Factor: 0.9999,
      Azimuth: -36.86989764583333,
      Longitude_Of_Center: -133.6666666666667,
      Latitude_Of_Center: 57,
    }),
  ],
])('a shapefile from %s in EPSG %i lands where it should', (state, epsg, corner, text) => {
  const zones = { A: [[square(...corner)]] };
  const corners = (bytes) => zonesOf(read(bytes, state))[0].polygons?.[0].toSorted();
  expect(corners(geoJson(zones))).toHaveLength(4);
  expect(corners(zip(shapefile(projected(zones, epsg), text)))).toEqual(corners(geoJson(zones)));
});

describe('a file that cannot be used', () => {
  const one = (ring) => geoJson({ A: [[ring]] });
  const inFeet = projected(ZONES, 3735);
  const files = shapefile(inFeet, OHIO_SOUTH);
  const boastful = Buffer.from(zip({ 'doc.kml': [kml(ZONES), { level: 0 }] }));
  boastful.writeUInt32LE(2 ** 31, boastful.indexOf('PK\x01\x02') + 24);
  const crowd = Object.fromEntries(Array.from({ length: 1001 }, (_, at) => [at, ZONES.Cañada]));

  test.each([
    [/Zones.SHP has no projection/, zip(shapefile(inFeet))],
    [/only part of a shapefile/, files['gis/Zones.SHP']],
    [/cut short/, zip({ ...files, 'gis/Zones.SHP': files['gis/Zones.SHP'].subarray(0, 200) })],
    [/lines in place of areas/, zip(shapefile(inFeet, OHIO_SOUTH, 3))],
    [/lines in place of areas/, geoJson({ A: { type: 'LineString', coordinates: square(-82.2, 39.4) } })],
    [/latitude and longitude swapped/, one(square(39.4, -82.2))],
    [/wrong sign/, one(square(82.2, 39.4))],
    [/“A” is outside Ohio, at 38.3500, -81.6300/, one(square(-81.63, 38.35))],
    [/“A” is outside Ohio/, one(square(-80.517, 41, 0.1))],
    [/not in degrees/, geoJson(inFeet)],
    [/"EPSG:1" is not known/, geoJson(inFeet, crs('EPSG:1'))],
    [/old datum/, geoJson(ZONES, crs('EPSG:4267'))],
    [/projection "nonsense" cannot be read/, zip(shapefile(inFeet, 'nonsense'))],
    [/“A” has no area/, one(square(-82.2, 39.4, 0))],
    [/“A” has no area/, one([-82.1, -82.08, -82.08999999999999, -82.1].map((east) => [east, 39.32]))],
    [/must be two numbers/, edited(geoJson(ZONES), '39.44', 'null')],
    [
      /line 2 has "-82.24,north" for a corner/,
      edited(kml(ZONES), '39.44', 'north').filter((byte, at) => byte !== 10 || at < 50),
    ],
    [/only links to a map/, strToU8('<kml><NetworkLink/></kml>')],
    [/more than 32 levels/, strToU8('<Folder>'.repeat(40))],
    [/not GeoJSON/, strToU8('{"type":"Topology"}')],
    [/not GeoJSON, KML, KMZ or a zipped shapefile/, strToU8('zone,lat,lon')],
    [/unpacks to 2 GB, over the limit of 150 MB/, boastful],
    [/more than 500 files/, zip(Object.fromEntries(Object.keys(crowd).map((name) => [name, strToU8('')])))],
    [/1001 zones, over the limit of 1000/, geoJson(crowd)],
  ])('is told: %s', (reason, bytes) => {
    expect(read(bytes).reason).toMatch(reason);
  });

  test('is refused in words, however it is damaged', () => {
    const samples = [geoJson(ZONES), kml(ZONES), files['gis/Zones.SHP'], files['gis/zones.dbf'], zip(files)];
    fc.assert(
      fc.property(fc.nat(samples.length - 1), fc.nat(), fc.nat(255), (which, at, byte) => {
        const damaged = Uint8Array.from(samples[which]).with(at % samples[which].length, byte);
        const name = { 2: 'gis/Zones.SHP', 3: 'gis/zones.dbf' }[which];
        const result = read(name ? zip({ ...files, [name]: damaged }) : damaged);
        if (result.ok) zoneSchema.array().min(1).parse(zonesOf(result));
        else expect(result.reason).toMatch(/\w/);
      }),
      { numRuns: 150 },
    );
  });
});

test('what is left out of a usable file is listed by name', () => {
  const route = { type: 'LineString', coordinates: square(-82.2, 39.4) };
  const { value } = read(geoJson({ ...ZONES, Route: route, Charleston: [[square(-81.63, 38.35)]], Blank: null }));
  expect(value.zones).toHaveLength(3);
  expect(value.leftOut).toEqual([
    '“Route” has lines in place of an area.',
    '“Charleston” is outside Ohio, at 38.3500, -81.6300.',
    '“Blank” has no outline.',
  ]);
});

test('names come from the likeliest field, or the one asked for, and namesakes are one zone', () => {
  expect(read(geoJson(ZONES)).value.nameFields).toEqual(['EVAC_ZONE', 'OBJECTID', 'COUNTY_NAME']);
  expect(read(geoJson(ZONES), 'OH', 'COUNTY_NAME').value.zones).toMatchObject([{ zone: { name: 'Athens' }, parts: 4 }]);
});

test('a zone that follows a county line only grazes the next county', () => {
  const { outlines } = findStateNamed('OH');
  const athens = outlines.counties['39009'].map((rings) => rings.map((ring) => ring.map(([x, y]) => [y, x])));
  const [{ polygons }] = zonesOf(read(geoJson({ All: athens })));
  const { entered, grazed } = countiesEntered(outlines, [{ kind: 'polygon', corners: polygons[0] }]);
  expect(entered).toEqual(['39009']);
  expect(grazed).toContain('39105');
});
