import { strToU8, zipSync } from 'fflate';

/** Longitude first, as in the files. Rings run clockwise, as a shapefile's outer rings do. */
export function square(east, north, size = 0.02) {
  return [
    [east, north],
    [east, north + size],
    [east + size, north + size],
    [east + size, north],
    [east, north],
  ];
}

/** A ragged ring, like one that follows creeks and lot lines. */
export function ragged(east, north, size, points = 2000, seed = 1) {
  const ring = Array.from({ length: points }, (_, index) => {
    const angle = (-2 * Math.PI * index) / points;
    const waves = [3, 7, 19, 53, 211].map((turns) => Math.sin(turns * angle + seed * turns) / (2 + turns));
    const reach = size * (1 + waves.reduce((sum, wave) => sum + wave) + Math.sin(index * index * seed) / 200);
    return [east + 1.3 * reach * Math.cos(angle), north + reach * Math.sin(angle)];
  });
  return [...ring, ring[0]];
}

/** `zones` gives each name its polygons, and each polygon its outer ring and then its holes. */
export function geoJson(zones, more = {}) {
  const features = Object.entries(zones).map(([name, coordinates], index) => ({
    type: 'Feature',
    properties: { OBJECTID: index + 1, COUNTY_NAME: 'Athens', EVAC_ZONE: name },
    geometry: Array.isArray(coordinates) ? { type: 'MultiPolygon', coordinates } : coordinates,
  }));
  return strToU8(JSON.stringify({ type: 'FeatureCollection', ...more, features }));
}

export function kml(zones) {
  const ring = (side, corners) =>
    `<${side}><LinearRing><coordinates>${corners.join(' ')}</coordinates></LinearRing></${side}>`;
  const polygon = (rings) =>
    `<Polygon>${rings.map((each, index) => ring(index ? 'innerBoundaryIs' : 'outerBoundaryIs', each)).join('')}</Polygon>`;
  const placemarks = Object.entries(zones).map(
    ([name, polygons]) =>
      `<Placemark><name>${name}</name><MultiGeometry><Point><coordinates>${polygons[0][0][0]}</coordinates></Point>
      ${polygons.map(polygon).join('\n')}</MultiGeometry></Placemark>`,
  );
  return strToU8(`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${placemarks.join('\n')}</Document></kml>`);
}

function shpRecord(rings, index, type) {
  const points = rings.flat();
  const record = Buffer.alloc(52 + 4 * rings.length + 16 * points.length);
  record.writeInt32BE(index + 1);
  record.writeInt32BE((record.length - 8) / 2, 4);
  record.writeInt32LE(type, 8);
  record.writeInt32LE(rings.length, 44);
  record.writeInt32LE(points.length, 48);
  rings.forEach((_, part) => record.writeInt32LE(rings.slice(0, part).flat().length, 52 + 4 * part));
  points.flat().forEach((number, at) => record.writeDoubleLE(number, 52 + 4 * rings.length + 8 * at));
  return record;
}

/** The files of a shapefile, with names in Windows' code page as older programs write them. */
export function shapefile(zones, prj, type = 5) {
  const records = Object.values(zones).map((polygons, index) => shpRecord(polygons.flat(), index, type));
  const shp = Buffer.concat([Buffer.alloc(100), ...records]);
  shp.writeInt32BE(9994);
  shp.writeInt32BE(shp.length / 2, 24);
  const rows = Object.keys(zones).map((name) => Buffer.from(` ${name.padEnd(40)}`, 'latin1'));
  const dbf = Buffer.concat([Buffer.alloc(65), ...rows]);
  dbf.writeUInt32LE(rows.length, 4);
  dbf.writeUInt16LE(65, 8);
  dbf.writeUInt16LE(41, 10);
  dbf.write('NAME\0\0\0\0\0\0\0C\0\0\0\0\x28', 32);
  dbf[64] = 13;
  return { 'gis/Zones.SHP': shp, 'gis/zones.dbf': dbf, ...(prj && { 'gis/zones.prj': strToU8(prj) }) };
}

export const zip = (files) => zipSync(files, { level: 1 });

const NAD_83 =
  'GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

/** A .prj file as ArcGIS writes it. */
export function prj(method, parameters, unit = '"Meter",1.0') {
  const listed = Object.entries(parameters).map(([name, value]) => `PARAMETER["${name}",${value}]`);
  return `PROJCS["NAD_1983_Test",${NAD_83},PROJECTION["${method}"],${listed.join()},UNIT[${unit}]]`;
}

export const US_FEET = '"Foot_US",0.3048006096012192';

export const OHIO_SOUTH = prj(
  'Lambert_Conformal_Conic',
  {
    False_Easting: 1968500,
    False_Northing: 0,
    Central_Meridian: -82.5,
    Standard_Parallel_1: 38.73333333333333,
    Standard_Parallel_2: 40.03333333333333,
    Latitude_Of_Origin: 38,
  },
  US_FEET,
);
