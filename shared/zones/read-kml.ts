import { kml } from '@tmcw/togeojson';
import { DOMParser, type Document } from '@xmldom/xmldom';
import { fail, succeed, type Result } from '@shared/result';
import { matchesIn } from '@shared/text/matches';
import type { Layer } from './layer';
import { readGeoJson } from './read-geojson';
import { MAX_NESTING } from './zone';

/** Google Earth and ArcGIS use these without declaring them. */
const LOOSE_PREFIXES = { xsi: 'http://www.w3.org/2001/XMLSchema-instance', gx: 'http://www.google.com/kml/ext/2.2' };

/** What the library adds to a placemark's own fields. */
const STYLE = /^(stroke|fill|icon|label-|style|visibility|description|@)/;

function nestsTooDeep(text: string): boolean {
  let depth = 0;
  for (const [, closes, empty] of matchesIn(text, /<(\/?)(?:Folder|Document|MultiGeometry)\b[^<>/]{0,500}(\/?)/g)) {
    if (!empty) depth += closes ? -1 : 1;
    if (depth > MAX_NESTING) return true;
  }
  return false;
}

function parse(text: string): Result<Document> {
  let detail = '';
  const parser = new DOMParser({
    xmlns: LOOSE_PREFIXES,
    onError(level, message) {
      if (level === 'warning') return;
      detail = message.slice(0, 200);
      throw new Error(message);
    },
  });
  try {
    return succeed(parser.parseFromString(text.replace(/<(\/?)kml:/g, '<$1'), 'text/xml'));
  } catch {
    return fail(`The file is not well-formed XML: ${detail}. Export it again.`);
  }
}

/** The library passes over a corner that it cannot read and a ring that is too short, which would lose ground unseen. */
function mendRings(document: Document): string | undefined {
  for (const ring of document.getElementsByTagName('LinearRing')) {
    const list = ring.getElementsByTagName('coordinates').item(0);
    const written = (list?.textContent ?? '').trim().replace(/\s+/g, ' ');
    const corners = written.replace(/ ?, ?/g, ',').split(' ');
    const bad = corners.find((corner) => !/^[+-]?[\d.]+(e[+-]?\d+)?(,[+-]?[\d.]+(e[+-]?\d+)?){1,2}$/i.test(corner));
    const where = `The outline on line ${ring.lineNumber ?? 1}`;
    if (bad !== undefined) return `${where} has "${bad.slice(0, 40)}" for a corner. KML needs longitude,latitude.`;
    if (!list || new Set(corners.slice(0, 1000)).size < 3) return `${where} has fewer than three corners.`;
    list.textContent = corners.join(' ');
  }
  return undefined;
}

export function readKml(text: string): Result<Layer> {
  if (/<!DOCTYPE/i.test(text.slice(0, 1000))) return fail('The file has a DOCTYPE, so it is not KML.');
  if (nestsTooDeep(text)) return fail(`The file nests more than ${MAX_NESTING} levels deep. Export only the zones.`);
  const document = parse(text);
  if (!document.ok) return document;
  const has = (tag: string): boolean => document.value.getElementsByTagName(tag).length > 0;
  if (!has('Placemark')) {
    return fail(
      has('NetworkLink')
        ? 'The file only links to a map on the internet. Export the map’s own data as KML.'
        : 'The file is XML with no KML placemarks in it. Export the layer as KML.',
    );
  }
  const fault = mendRings(document.value);
  if (fault) return fail(fault);
  const features = kml(document.value)
    .features.filter(({ properties }) => !properties?.['@geometry-type'])
    .map(({ geometry, properties }) => ({
      geometry,
      properties: Object.fromEntries(Object.entries(properties ?? {}).filter(([key]) => !STYLE.test(key))),
    }));
  return readGeoJson({ type: 'FeatureCollection', features });
}
