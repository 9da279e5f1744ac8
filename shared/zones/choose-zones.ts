import { shapeHolds } from '@shared/geography/locate';
import { wrapLongitude, type Region } from '@shared/geography/outline';
import { countPoints, MAX_ALERT_POINTS, MAX_SHAPES, zonesIn, type Point, type Shape } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';
import { caveatOf, enclose, pointsIn } from './enclose';
import type { Zone } from './zone';

/** With fewer left than this, a zone would lose its shape. It then takes this many, which only IPAWS objects to. */
const LEAST_POINTS = 20;

/** Whole, even across the 180th meridian. */
function regionOf(polygons: readonly Point[][]): Region {
  const near = polygons[0]?.[0]?.[1];
  return polygons.map((ring) => [ring.map(([north, east]): Point => [north, wrapLongitude(east, near)])]);
}

/** A polygon of more than `mostCorners` is simplified outward. Any other shape stays as it is. */
export function withFewerCorners(shape: Shape, mostCorners: number): Shape {
  if (shape.kind === 'circle' || shape.corners.length <= mostCorners) return shape;
  const [corners = shape.corners] = enclose(regionOf([shape.corners]), { polygons: 1, points: mostCorners }).polygons;
  return { ...shape, corners };
}

/**
 * The alert's shapes with one zone added or taken out. Its zones are fitted together, afresh, into what its other shapes
 * leave. A shape that stands for a zone since deleted stays as it is.
 */
export function toggleZone(
  all: readonly Zone[],
  before: readonly Shape[],
  name: string,
): Result<{ shapes: Shape[]; caveat?: string | undefined }> {
  const known = new Set(all.map((zone) => zone.name));
  const isRefitted = (shape: Shape): boolean =>
    zonesIn(shape).includes(name) || (zonesIn(shape).length > 0 && zonesIn(shape).every((each) => known.has(each)));
  const others = before.filter((shape) => !isRefitted(shape));
  const names = new Set(before.filter(isRefitted).flatMap(zonesIn));
  const lost = [...names].find((each) => !known.has(each));
  if (lost)
    return fail(`${name} is one shape with ${lost}, which has been deleted. Remove the shape, and choose again.`);
  if (!names.delete(name)) names.add(name);
  const zones = all.filter((zone) => names.has(zone.name));
  const polygons = zones.flatMap((zone) => zone.polygons);
  if (zones.length === 0) return succeed({ shapes: others });

  const used = countPoints(others);
  const room = { polygons: MAX_SHAPES - others.length, points: Math.max(LEAST_POINTS, MAX_ALERT_POINTS - used) };
  if (room.polygons === 0) return fail(`An alert holds at most ${MAX_SHAPES} shapes. Remove one first.`);
  const fits = zones.length === 1 && polygons.length <= room.polygons && pointsIn(polygons) <= room.points;
  const fitted = fits ? { polygons, holesFilled: 0, partsJoined: false } : enclose(regionOf(polygons), room);
  const shapes = fitted.polygons.map((corners): Shape => {
    const holds = shapeHolds({ kind: 'polygon', corners });
    const within = zones.filter((zone) => fits || zone.polygons.some((ring) => ring.slice(0, 1).some(holds)));
    return { kind: 'polygon', corners, zones: within.map((zone) => zone.name) };
  });
  return succeed({ shapes: [...others, ...shapes], caveat: caveatOf(fitted) });
}
