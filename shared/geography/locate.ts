import { boundsOf, KM_PER_DEGREE, type Bounds } from './geometry';
import { wrapLongitude, type Outlines, type Region } from './outline';
import type { Point } from './shape';

/** Outlines are simplified, so a pier or a small island can lie this far outside its county. */
export const SHORE_KM = 5;

/** How far a point is from a region, which is 0 inside it. Flat-earth, so exact only over tens of kilometres. */
export function distanceToRegionKm([latitude, longitude]: Point, region: Region): number {
  const east = wrapLongitude(longitude, region[0]?.[0]?.[0]?.[1]);
  const squeeze = Math.cos((latitude * Math.PI) / 180);
  let [inside, nearest] = [false, Infinity];
  for (const ring of region.flat()) {
    ring.forEach((from, index) => {
      const to = ring[(index + 1) % ring.length] ?? from;
      const [x, y] = [(from[1] - east) * squeeze, from[0] - latitude];
      const [dx, dy] = [(to[1] - from[1]) * squeeze, to[0] - from[0]];
      if (from[0] > latitude !== to[0] > latitude && x - (y * dx) / dy > 0) inside = !inside;
      const along = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      nearest = Math.min(nearest, (x + along * dx) ** 2 + (y + along * dy) ** 2);
    });
  }
  return inside ? 0 : Math.sqrt(nearest) * KM_PER_DEGREE;
}

const knownBounds = new WeakMap<Region, Bounds>();

/** A quick first test, which spares most regions the walk round their edge. */
export function mayBeWithin([latitude, longitude]: Point, region: Region, km: number): boolean {
  const bounds = knownBounds.get(region) ?? boundsOf(region);
  knownBounds.set(region, bounds);
  const tall = km / KM_PER_DEGREE;
  if (latitude < bounds.south - tall || latitude > bounds.north + tall) return false;
  const wide = tall / Math.cos((latitude * Math.PI) / 180);
  const east = wrapLongitude(longitude, bounds.west);
  return east >= bounds.west - wide && east <= bounds.east + wide;
}

/** The counties within `km` of a point, nearest first, and so beginning with the one that holds it. */
export function countiesNear(counties: Outlines['counties'], point: Point, km: number): string[] {
  return Object.entries(counties)
    .filter(([, region]) => mayBeWithin(point, region, km))
    .map(([fips, region]) => ({ fips, distance: distanceToRegionKm(point, region) }))
    .filter(({ distance }) => distance <= km)
    .sort((a, b) => a.distance - b.distance)
    .map(({ fips }) => fips);
}
