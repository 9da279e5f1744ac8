import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { feature, neighbors } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { wrapLongitude, type Region } from '@shared/geography/outline';

type Layer = GeometryCollection<{ name: string }>;
type Atlas = Topology<{ states: Layer; counties: Layer }>;

export interface Place {
  fips: string;
  name: string;
  region: Region;
}

/** No state or territory straddles the meridian opposite this one, so none is cut in two. */
const MIDDLE_LONGITUDE = -140;

/** A thousandth of a degree is about 100 m, which is finer than the atlas. */
export function rounded(degrees: number): number {
  return Number(degrees.toFixed(3));
}

function places(atlas: Atlas, layer: Layer): Place[] {
  return feature(atlas, layer).features.map(({ id, properties, geometry }) => {
    if (geometry.type !== 'Polygon' && geometry.type !== 'MultiPolygon') throw new Error(`${id} has no outline.`);
    const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    const region: Region = polygons.map((rings) =>
      rings.map((ring) => ring.map(([x = 0, y = 0]) => [rounded(y), rounded(wrapLongitude(x, MIDDLE_LONGITUDE))])),
    );
    return { fips: String(id), name: properties.name, region };
  });
}

/** Every state in an npm package of Census TopoJSON, with its counties and the states beside it. */
export function readAtlas(packageName: string): (Place & { counties: Place[]; neighbours: Place[] })[] {
  const path = createRequire(import.meta.url).resolve(`${packageName}/counties-10m.json`);
  const atlas = JSON.parse(readFileSync(path, 'utf8')) as Atlas;
  const states = places(atlas, atlas.objects.states);
  const counties = places(atlas, atlas.objects.counties).sort((a, b) => a.name.localeCompare(b.name, 'en-US'));
  const adjacent = neighbors(atlas.objects.states.geometries);
  return states.map((state, index) => ({
    ...state,
    counties: counties.filter(({ fips }) => fips.startsWith(state.fips)),
    neighbours: states.filter((_, other) => other !== index && adjacent[index]?.includes(other)),
  }));
}
