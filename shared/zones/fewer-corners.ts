import TinyQueue from 'tinyqueue';
import type { Point } from '@shared/geography/shape';

/** In square degrees, about 100 m². A corner that costs less than this to lose is not worth one of an alert's points. */
const TRIFLE = 1e-8;

class Corner {
  before: Corner = this;
  after: Corner = this;
  /** The cheapest way to lose this corner. Any other step for it that is still in the queue is out of date. */
  step: Step | undefined;

  constructor(
    public at: Point,
    readonly ring: { first?: Corner; size: number },
  ) {}
}

interface Step {
  corner: Corner;
  /** The area that it adds. */
  cost: number;
  /** Where the next corner moves to. */
  to?: Point;
}

/** Twice the area of the triangle: above zero where the path turns left at `b`. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
}

/** A dent is bridged. A side between two bulges is lost by running its neighbours on until they meet. */
function stepFor(corner: Corner): Step | undefined {
  const [a, b, c, d] = [corner.before.at, corner.at, corner.after.at, corner.after.after.at];
  const bend = turn(a, b, c);
  if (bend <= 0) return { corner, cost: -bend / 2 };
  const nextBend = turn(b, c, d);
  const closing = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
  if (nextBend <= 0 || closing <= 0) return undefined;
  const along = nextBend / closing;
  return { corner, cost: (along * bend) / 2, to: [b[0] + along * (b[0] - a[0]), b[1] + along * (b[1] - a[1])] };
}

function linked(points: readonly Point[]): Corner[] {
  const ring: Corner['ring'] = { size: points.length };
  const corners = points.map((at) => new Corner(at, ring));
  corners.forEach((corner, index) => {
    corner.after = corners[(index + 1) % corners.length] ?? corner;
    corner.after.before = corner;
  });
  ring.first = corners[0];
  return corners;
}

function pointsOf({ first, size }: Corner['ring']): Point[] {
  const points: Point[] = [];
  for (let corner = first; corner && points.length < size; corner = corner.after) points.push(corner.at);
  return points;
}

/**
 * Brings rings that turn left down to `most` corners between them, by steps that only ever add ground, the smallest
 * first. A ring may come to overlap itself or another.
 */
export function fewerCorners(rings: readonly Point[][], most: number): Point[][] {
  const all = rings.map(linked);
  const steps = all.flat().flatMap((corner) => (corner.step = stepFor(corner)) ?? []);
  const queue = new TinyQueue(steps, (a, b) => a.cost - b.cost);
  let count = rings.reduce((sum, { length }) => sum + length, 0);

  for (let step = queue.pop(); step && (count > most || step.cost < TRIFLE); step = queue.pop()) {
    const { corner, to } = step;
    const { before, after, ring } = corner;
    if (step !== corner.step || ring.size <= (count > most ? 3 : 4)) continue;
    [before.after, after.before, ring.first, corner.step] = [after, before, after, undefined];
    ring.size--;
    count--;
    if (to) after.at = to;
    for (const near of [before.before, before, after, after.after]) {
      near.step = stepFor(near);
      if (near.step) queue.push(near.step);
    }
  }
  return all.flatMap(([corner]) => (corner ? [pointsOf(corner.ring)] : []));
}
