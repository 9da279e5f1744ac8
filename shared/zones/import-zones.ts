import { polygonHull } from 'd3-polygon';
import { areaKm2, boundsOf, describePoint } from '@shared/geography/geometry';
import { countiesNear, countyAt } from '@shared/geography/locate';
import { wrapLongitude, type Outlines, type Region } from '@shared/geography/outline';
import { MAX_ALERT_POINTS, MAX_SHAPES, MAX_ZONES, type Point } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';
import { counted, listAll } from '@shared/text/words';
import { caveatOf, enclose } from './enclose';
import type { Feature, Layer } from './layer';
import { nameFields, nameIn } from './name-field';
import { toDegrees } from './projection';
import { readLayers } from './read-layers';
import { byName, MAX_FILE_POINTS, MAX_ZONE_PARTS, type Zone } from './zone';

const MOST_FAULTS_SAID = 3;
const CORNERS_TRIED = 24;

export interface ZoneFile {
  bytes: Uint8Array;
  state: { name: string; outlines: Outlines };
  /** The field that names each zone. Without it, the likeliest. */
  nameField?: string | undefined;
}

export interface ImportedZone {
  zone: Zone;
  /** Each ring as the file has it: latitude, longitude, latitude... Packed, so that it leaves a thread at no cost. */
  drawn: Float64Array[];
  points: number;
  parts: number;
  /** The ground that the zone has gained, as a share of what was drawn. */
  added: number;
}

export interface ZoneImport {
  zones: ImportedZone[];
  /** A sentence for each thing in the file that is in no zone. */
  leftOut: string[];
  nameFields: string[];
  nameField: string | undefined;
}

/** Positions become latitude and longitude. */
function inDegrees(layers: Layer[]): Result<Feature[]> {
  const points = layers
    .flatMap(({ features }) => features.flatMap(({ polygons }) => polygons.flat()))
    .reduce((sum, { length }) => sum + length, 0);
  if (points > MAX_FILE_POINTS) {
    const [has, most] = [points, MAX_FILE_POINTS].map((count) => count.toLocaleString('en-US'));
    return fail(`The file has ${has} points, over the limit of ${most}. Import it in parts.`);
  }
  const all: Feature[][] = [];
  for (const { features, projection } of layers) {
    const convert = toDegrees(projection);
    if (!convert.ok) return convert;
    const converted = (rings: Point[][]): Point[][] => rings.map((ring) => ring.map(convert.value));
    all.push(features.map((feature) => ({ ...feature, polygons: feature.polygons.map(converted) })));
  }
  return succeed(all.flat());
}

/** The counties that points of the region lie in, the one with most first. */
function countiesOf(outlines: Outlines, region: Region): string[] {
  const corners = region.flatMap(([outside = []]) => outside);
  const { south, west, north, east } = boundsOf(region);
  const middle: Point = [(south + north) / 2, (west + east) / 2];
  const tried = corners.filter((_, index) => index % Math.ceil(corners.length / CORNERS_TRIED) === 0);
  // A corner is often on a county line, so each is drawn in a little.
  const within = tried.map(([x, y]): Point => [x + (middle[0] - x) / 5, y + (middle[1] - y) / 5]);
  const found = [middle, ...within].flatMap((point) => countiesNear(outlines.counties, point, 0));
  // A small island is on no outline. A zone next door that only borders the state is not taken for one.
  const offshore = found.length > 0 ? [] : within.flatMap((point) => countyAt(outlines, point) ?? []);
  const nearby = offshore.length * 2 > within.length ? offshore : found;
  const share = (fips: string): number => nearby.filter((other) => other === fips).length;
  return [...new Set(nearby)].sort((a, b) => share(b) - share(a));
}

function whyElsewhere({ name, outlines }: ZoneFile['state'], [first, second]: Point): string {
  const isHome = (point: Point): boolean => Math.abs(point[0]) <= 90 && countyAt(outlines, point) !== undefined;
  if (isHome([second, first])) return 'has latitude and longitude swapped. The file must give longitude first';
  if (isHome([first, -second])) return 'has the wrong sign on its longitudes. West is negative';
  if (Number.isNaN(first + second)) return 'has numbers that do not fit the file’s projection';
  return Math.abs(first) <= 90 && Math.abs(second) <= 180
    ? `is outside ${name}, at ${describePoint([first, second])}`
    : 'is not in degrees, and the file names no projection that fits. Export it in WGS 84 (EPSG 4326)';
}

/** A failure's reason follows the zone's name. */
function importZone(name: string, polygons: Region, state: ZoneFile['state']): Result<ImportedZone> {
  const rings = polygons.flat();
  const corners = rings.flat();
  if (rings.length > MAX_ZONE_PARTS) return fail(`has more than ${MAX_ZONE_PARTS} parts and holes`);
  const unearthly = corners.find(([north, east]) => !(Math.abs(north) < 90 && Math.abs(east) <= 360));
  if (unearthly) return fail(whyElsewhere(state, unearthly));
  const west = state.outlines.state[0]?.[0]?.[0]?.[1];
  const region = polygons.map((part) => part.map((ring) => ring.map(([x, y]): Point => [x, wrapLongitude(y, west)])));
  const drawnKm2 = areaKm2(region);
  if (!corners[0] || !hasArea(region)) return fail('has no area');
  const counties = countiesOf(state.outlines, region);
  if (counties.length === 0) return fail(whyElsewhere(state, corners[0]));

  const enclosure = enclose(region, { polygons: MAX_SHAPES, points: MAX_ALERT_POINTS });
  const keptKm2 = areaKm2(enclosure.polygons.map((ring) => [ring.map(([x, y]): Point => [x, wrapLongitude(y, west)])]));
  return succeed({
    zone: { name, counties, polygons: enclosure.polygons, caveat: caveatOf(enclosure) },
    drawn: rings.map(packed),
    points: corners.length,
    parts: polygons.length,
    added: drawnKm2 > 0 ? Math.max(0, keptKm2 / drawnKm2 - 1) : 1,
  });
}

/** What rounding can make of a straight line. */
const ROUNDING_KM2 = 1e-6;

/** The two halves of an outline that crosses itself can cancel out, so a measure of nothing does not settle it. */
function hasArea(region: Region): boolean {
  return areaKm2(region) > ROUNDING_KM2 || region.some(([outside = []]) => (polygonHull(outside)?.length ?? 0) >= 3);
}

function packed(ring: Point[]): Float64Array {
  const numbers = new Float64Array(ring.length * 2);
  ring.forEach((point, index) => numbers.set(point, index * 2));
  return numbers;
}

/** Reads a file of zones into what would be saved. Features that share a name are one zone. */
export function importZones({ bytes, state, ...chosen }: ZoneFile): Result<ZoneImport> {
  const layers = readLayers(bytes);
  const features = layers.ok ? inDegrees(layers.value) : layers;
  if (!features.ok) return features;
  const areas = features.value.filter(({ polygons }) => polygons.length > 0);
  if (areas.length === 0) {
    const kinds = [...new Set(features.value.flatMap(({ others }) => others))];
    return fail(
      kinds.length > 0
        ? `The file has ${listAll(kinds)} in place of areas. Ask your GIS office for the zones as polygons.`
        : 'The file has no areas in it.',
    );
  }

  const fields = nameFields(areas);
  const nameField = chosen.nameField ?? fields[0];
  const named = new Map<string, Feature[]>();
  for (const [index, feature] of features.value.entries()) {
    const name = nameIn(feature, nameField) ?? `Unnamed ${index + 1}`;
    const namesakes = named.get(name) ?? [];
    namesakes.push(feature);
    named.set(name, namesakes);
  }
  const count = [...named.values()].filter((parts) => parts.some(({ polygons }) => polygons.length > 0)).length;
  if (count > MAX_ZONES) return fail(`The file has ${count} zones, over the limit of ${MAX_ZONES}.`);

  const [zones, leftOut]: [ImportedZone[], string[]] = [[], []];
  for (const [name, parts] of named) {
    const polygons = parts.flatMap((part) => part.polygons);
    const others = [...new Set(parts.flatMap((part) => part.others))];
    const noArea = fail(others.length > 0 ? `has ${listAll(others)} in place of an area` : 'has no outline');
    const zone = polygons.length > 0 ? importZone(name, polygons, state) : noArea;
    if (zone.ok) zones.push(zone.value);
    else leftOut.push(`“${name}” ${zone.reason}.`);
    // A point beside an area only places its label.
    if (zone.ok && others.includes('lines')) leftOut.push(`“${name}” also has lines, which are not in the zone.`);
  }
  if (zones.length === 0) {
    const more = leftOut.length - MOST_FAULTS_SAID;
    const said = [...leftOut.slice(0, MOST_FAULTS_SAID), ...(more > 0 ? [`And ${counted(more, 'other')}.`] : [])];
    return fail(`No zone can be used. ${said.join(' ')}`);
  }
  return succeed({ zones: zones.sort((a, b) => byName(a.zone, b.zone)), leftOut, nameFields: fields, nameField });
}
