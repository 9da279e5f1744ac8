import clipping from 'polygon-clipping';
import type { Region } from './outline';

/**
 * Steps in a degree, each about a centimetre. Where corners miss being in line by a rounding error, the library can throw,
 * or loop for seconds, so it is given whole steps. Now and then it throws even so, and the corners are rounded to the
 * next grid.
 */
const GRIDS = [10_000_000, 9_876_541, 8_765_437];

function scaled(region: Region, scale: (value: number) => number): Region {
  return region.map((polygon) => polygon.map((ring) => ring.map(([x, y]) => [scale(x), scale(y)])));
}

type Operation = (first: Region, ...others: Region[]) => Region;

function clip(grids: number[], operation: Operation, first: Region, ...others: Region[]): Region {
  let fault: unknown;
  for (const grid of grids) {
    const inSteps = (region: Region): Region => scaled(region, (degrees) => Math.round(degrees * grid));
    try {
      return scaled(operation(inSteps(first), ...others.map(inSteps)), (steps) => steps / grid);
    } catch (error) {
      fault = error;
    }
  }
  throw fault;
}

/** The same ground, in polygons that neither overlap nor cross themselves. */
export function union(region: Region): Region {
  return clip(GRIDS, clipping.union, region);
}

/** `union`, for outlines that may cross or double back on themselves. An odd grid parts the sides that lie on each other. */
export function untangle(region: Region): Region {
  return clip(GRIDS.toReversed(), clipping.union, region);
}

export function intersection(first: Region, second: Region): Region {
  return clip(GRIDS, clipping.intersection, first, second);
}

export function difference(whole: Region, taken: Region): Region {
  return clip(GRIDS, clipping.difference, whole, taken);
}
