import { difference, intersection, union } from './clip';
import { areaKm2, boundsOf, boundsOverlap, distanceKm, edges, ninthCell, shapeRegion } from './geometry';
import type { Outlines, Region } from './outline';
import type { Shape } from './shape';

/** The regions that one county's parts stand for, given as `chosenParts` gives them. */
export function partRegions(county: Region, parts: string): Region {
  if (parts === '0') return county;
  return intersection(
    county,
    parts.split('').flatMap((part) => ninthCell(county, Number(part))),
  );
}

function merged(outlines: Outlines, shapes: readonly Shape[]): Region {
  const { west } = boundsOf(outlines.state);
  return union(shapes.flatMap((shape) => shapeRegion(shape, west)));
}

/** How much of `region` lies in each of the counties that it touches. */
function sharesKm2(counties: [string, Region][], region: Region): Map<string, number> {
  const bounds = boundsOf(region);
  return new Map(
    counties
      .filter(([, county]) => boundsOverlap(boundsOf(county), bounds))
      .map(([fips, county]) => [fips, areaKm2(intersection(county, region))] as const)
      .filter(([, area]) => area > 0),
  );
}

export function countiesTouched(outlines: Outlines, shape: Shape): string[] {
  return [...sharesKm2(Object.entries(outlines.counties), merged(outlines, [shape])).keys()].sort();
}

/** An overlap that is thinner than this on average may be only the difference between two drawings of a county line. */
const GRAZE_KM = 0.3;
const GRAZE_SHARE = 0.1;

/** Zones often follow county lines, and a sliver must not put a whole county on the air unasked. */
export function countiesEntered(outlines: Outlines, shapes: readonly Shape[]): Record<'entered' | 'grazed', string[]> {
  const region = merged(outlines, shapes);
  const touched = [...sharesKm2(Object.entries(outlines.counties), region).keys()].sort();
  const entered = touched.filter((fips) =>
    intersection(outlines.counties[fips] ?? [], region).some((piece) => {
      const edgeKm = piece.flatMap(edges).reduce((sum, [from, to]) => sum + distanceKm(from, to), 0);
      const km2 = areaKm2([piece]);
      return (2 * km2) / edgeKm > GRAZE_KM || km2 > GRAZE_SHARE * areaKm2(region);
    }),
  );
  return { entered, grazed: touched.filter((fips) => !entered.includes(fips)) };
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
    leavesState: areaKm2(difference(region, outlines.state)) > SLIVER_KM2,
    missed: [...sharesKm2(Object.entries(outlines.counties), region)]
      .filter(([fips, area]) => area - (reached.get(fips) ?? 0) > SLIVER_KM2)
      .map(([fips]) => fips),
  };
}
