/** A name to be set near a point, in a county of this size on screen. All in pixels. */
export interface Candidate {
  key: string;
  name: string;
  x: number;
  y: number;
  roomWidth: number;
  roomHeight: number;
  /** Higher goes first. Above 1, a name is set even where it spills far over its county. */
  priority: number;
}

interface Label {
  key: string;
  lines: string[];
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Type {
  lineHeight: number;
  measure: (text: string) => number;
}

const GAP_PX = 3;

/** How far a name may spill over its county before it could be taken for a neighbour's. */
const MAX_SPILL = 1.3;

/** One line, or two broken at whichever space or hyphen makes them narrowest. */
function settings(name: string, { measure }: Type): { lines: string[]; width: number }[] {
  const set = (lines: string[]): { lines: string[]; width: number } => ({
    lines,
    width: Math.max(...lines.map(measure)),
  });
  const broken = [...name.matchAll(/[ -]/g)].map(({ index }) =>
    set([name.slice(0, index + 1).trim(), name.slice(index + 1)]),
  );
  return [set([name]), ...broken.sort((a, b) => a.width - b.width).slice(0, 1)];
}

function collide(a: Label, b: Label): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + GAP_PX && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}

function options({ key, name, x, y, roomWidth, roomHeight, priority }: Candidate, type: Type): Label[] {
  const nudge = Math.min(type.lineHeight * 0.6, roomHeight / 5);
  return settings(name, type)
    .filter(({ width }) => priority > 1 || width <= roomWidth * MAX_SPILL)
    .sort((a, b) => Math.max(a.width, roomWidth * 0.9) - Math.max(b.width, roomWidth * 0.9))
    .flatMap(({ lines, width }) =>
      [0, -nudge, nudge].map((shift) => ({
        key,
        lines,
        x,
        y: y + shift,
        width,
        height: lines.length * type.lineHeight,
      })),
    );
}

/** Sets as many names as fit with none touching another. Those left out appear as the map is zoomed. */
export function placeLabels(candidates: readonly Candidate[], type: Type): Label[] {
  const placed: Label[] = [];
  for (const candidate of candidates.toSorted((a, b) => b.priority - a.priority)) {
    const label = options(candidate, type).find((option) => !placed.some((other) => collide(option, other)));
    if (label) placed.push(label);
  }
  return placed;
}
