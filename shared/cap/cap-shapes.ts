import { shapeFault } from '@shared/geography/geometry';
import { closedRing, MAX_POLYGON_CORNERS, shapeSchema, type Point, type Shape } from '@shared/geography/shape';
import { fail, succeed, type Result } from '@shared/result';
import type { CapNode } from './read-cap';
import { element, type Markup } from './xml';

/** Six places are a tenth of a metre, and keep a tiny number out of exponent form. */
function decimal(value: number): string {
  return String(Number(value.toFixed(6)));
}

function pair(point: Point): string {
  return point.map(decimal).join(',');
}

/** As CAP writes it, which is what other alerting tools take. */
export function shapeText(shape: Shape): string {
  return shape.kind === 'polygon'
    ? closedRing(shape.corners).map(pair).join(' ')
    : `${pair(shape.centre)} ${decimal(shape.radiusKm)}`;
}

/** CAP's schema wants every polygon before any circle. */
export function shapeElements(shapes: readonly Shape[]): Markup[] {
  return ['polygon', 'circle'].flatMap((kind) =>
    shapes.filter((shape) => shape.kind === kind).map((shape) => element(kind, shapeText(shape))),
  );
}

export function readShape({ name, text }: CapNode): Result<Shape> {
  const groups = text
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .split(' ')
    .map((group) => group.split(',').map((number) => (number === '' ? NaN : Number(number))));
  const corners = String(groups[0]) === String(groups.at(-1)) ? groups.slice(0, -1) : groups;
  if (corners.length > MAX_POLYGON_CORNERS) return fail(`It has more than ${MAX_POLYGON_CORNERS} corners.`);
  const { data: shape } = shapeSchema.safeParse(
    name === 'circle' ? { kind: name, centre: groups[0], radiusKm: groups[1]?.[0] } : { kind: name, corners },
  );
  if (!shape)
    return fail(name === 'circle' ? 'It is not a center and a radius.' : 'It is not a ring of three or more points.');
  const fault = shapeFault(shape);
  return fault ? fail(fault.message) : succeed(shape);
}
