import { matchesIn } from '@shared/text/matches';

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

/** By its middle. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Label extends Box {
  key: string;
  lines: string[];
}

export interface Type {
  lineHeight: number;
  measure: (text: string) => number;
}

const GAP_PX = 3;
const DOT_PX = 8;

/** How far a name may spill over its county before it could be taken for a neighbour's. */
const MAX_SPILL = 1.3;

/** One line, or two broken at whichever space or hyphen makes them narrowest. */
function settings(name: string, { measure }: Type): { lines: string[]; width: number }[] {
  const set = (lines: string[]): { lines: string[]; width: number } => ({
    lines,
    width: Math.max(...lines.map(measure)),
  });
  const broken = [...matchesIn(name, /[ -]/g)].map(({ index }) =>
    set([name.slice(0, index + 1).trim(), name.slice(index + 1)]),
  );
  return [set([name]), ...broken.sort((a, b) => a.width - b.width).slice(0, 1)];
}

function collide(a: Box, b: Box): boolean {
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

/** Sets names beside their dots, in the order given, wherever both are clear of what is `taken` and of each other. */
export function placeTowns<Site extends { name: string; x: number; y: number }>(
  sites: readonly Site[],
  taken: readonly Box[],
  { measure, lineHeight }: Type,
  most: number,
): { site: Site; label: Box }[] {
  const boxes = [...taken];
  const isClear = (box: Box): boolean => !boxes.some((other) => collide(box, other));
  const placed = [];
  for (const site of sites) {
    if (placed.length >= most) break;
    const { x, y } = site;
    const dot = { x, y, width: DOT_PX, height: DOT_PX };
    const size = { width: measure(site.name), height: lineHeight };
    const [across, down] = [size.width / 2 + DOT_PX + 1, lineHeight / 2 + DOT_PX];
    const sides = [
      { x: x + across, y },
      { x: x - across, y },
      { x, y: y - down },
      { x, y: y + down },
    ];
    const label = sides.map((side) => ({ ...side, ...size })).find(isClear);
    // A county's name must not hide its seat, which is often just where that name is.
    if (!label || boxes.slice(taken.length).some((other) => collide(dot, other))) continue;
    boxes.push(dot, label);
    placed.push({ site, label });
  }
  return placed;
}
