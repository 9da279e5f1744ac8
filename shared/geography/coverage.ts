import clipping from 'polygon-clipping';
import { areaKm2, boundsOf, ninthCell, shapeRegion, type Bounds } from './geometry';
import type { Outlines, Region } from './outline';
import type { Shape } from './shape';

/** The regions that one county's parts stand for, given as `chosenParts` gives them. */
export function partRegions(county: Region, parts: string): Region {
  if (parts === '0') return county;
  return clipping.intersection(
    county,
    parts.split('').flatMap((part) => ninthCell(county, Number(part))),
  );
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a.south <= b.north && b.south <= a.north && a.west <= b.east && b.west <= a.east;
}

function merged(outlines: Outlines, shapes: readonly Shape[]): Region {
  const { west } = boundsOf(outlines.state);
  return clipping.union(shapes.flatMap((shape) => shapeRegion(shape, west)));
}

/** How much of `region` lies in each of the counties that it touches. */
function sharesKm2(counties: [string, Region][], region: Region): Map<string, number> {
  const bounds = boundsOf(region);
  return new Map(
    counties
      .filter(([, county]) => overlap(boundsOf(county), bounds))
      .map(([fips, county]) => [fips, areaKm2(clipping.intersection(county, region))] as const)
      .filter(([, area]) => area > 0),
  );
}

export function countiesTouched(outlines: Outlines, shape: Shape): string[] {
  return [...sharesKm2(Object.entries(outlines.counties), merged(outlines, [shape])).keys()].sort();
}

export interface Coverage {
  alertKm2: number;
  shapeKm2: number;
  /** Counties that the shapes reach into where the alert does not. */
  missed: string[];
  /** Whether a shape runs into another state, or out to sea. */
  leavesState: boolean;
}

/** A sliver below this is rounding in the clipper, not ground that was left out. */
const SLIVER_KM2 = 1e-4;

/** EAS addresses whole counties or ninths, so it reaches further than a shape. This says by how much. */
export function compareCoverage(
  outlines: Outlines,
  chosen: ReadonlyMap<string, string>,
  shapes: readonly Shape[],
): Coverage {
  const region = merged(outlines, shapes);
  const alerted = [...chosen].map(([fips, parts]): [string, Region] => [
    fips,
    partRegions(outlines.counties[fips] ?? [], parts),
  ]);
  const reached = sharesKm2(alerted, region);
  return {
    alertKm2: areaKm2(alerted.flatMap(([, county]) => county)),
    shapeKm2: areaKm2(region),
    leavesState: areaKm2(clipping.difference(region, outlines.state)) > SLIVER_KM2,
    missed: [...sharesKm2(Object.entries(outlines.counties), region)]
      .filter(([fips, area]) => area - (reached.get(fips) ?? 0) > SLIVER_KM2)
      .map(([fips]) => fips),
  };
}
