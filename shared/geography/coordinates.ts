import * as mgrs from 'mgrs';
import type { Point } from './shape';

/** A bundler finds this package's exports by name, and Node only as its default. */
const { toPoint } = (Reflect.get(mgrs, 'default') ?? mgrs) as typeof mgrs;

const LONGEST_CHARACTERS = 80;

/** US National Grid, which is MGRS with spaces: zone, band, square, then as many digits east as north. */
function readGrid(text: string): Point | undefined {
  const words = text.replace(/^(USNG|MGRS):?/, '').trim();
  const [, east = '', north = ''] = /[A-Z] ?(\d+) (\d+)$/.exec(words) ?? [];
  const reference = words.replaceAll(' ', '');
  const fits = /^(0?[1-9]|[1-5]\d|60)[C-HJ-NP-X][A-HJ-NP-Z][A-HJ-NP-V](\d\d){1,5}$/.test(reference);
  if (!fits || east.length !== north.length) return undefined;
  try {
    const [longitude, latitude] = toPoint(reference);
    return [latitude, longitude];
  } catch {
    return undefined;
  }
}

/** Degrees, with minutes and seconds if it has them, and a sign or a compass letter. */
function readAngle(words: string[]): { degrees: number; letter: string | undefined } | undefined {
  const letters = [words[0], words.at(-1)].filter((word) => /^[NSEW]$/.test(word ?? ''));
  const numbers = words.filter((word) => !letters.includes(word));
  const written = numbers.join(' ');
  if (letters.length > 1 || !/^[+-]?\d{1,3}( [0-5]?\d){0,2}(\.\d+)?$/.test(written)) return undefined;
  const [letter] = letters;
  const negative = written.startsWith('-');
  if (negative && (letter === 'N' || letter === 'E')) return undefined;
  const size = numbers.reduce((sum, number, place) => sum + Math.abs(Number(number)) / 60 ** place, 0);
  return { degrees: negative || letter === 'S' || letter === 'W' ? -size : size, letter };
}

function readPair(first: string[], second: string[]): Point | undefined {
  const [a, b] = [readAngle(first), readAngle(second)];
  if (!a || !b) return undefined;
  const [latitude, longitude] = a.letter === 'E' || a.letter === 'W' ? [b, a] : [a, b];
  if (/[EW]/.test(latitude.letter ?? '') || /[NS]/.test(longitude.letter ?? '')) return undefined;
  return [latitude.degrees, longitude.degrees];
}

/** Two angles in the order written, unless letters say otherwise. They may be out of range, as when they are swapped. */
export function readAngles(typed: string): Point | undefined {
  if (typed.length > LONGEST_CHARACTERS) return undefined;
  const text = typed.toUpperCase().replace(/\s+/g, ' ').trim();
  const grid = readGrid(text);
  if (grid) return grid;
  const parts = text
    .replace(/\b(LAT|LATITUDE|LON|LONG|LNG|LONGITUDE)\b[:=]?/g, '')
    .replace(/[−–]/g, '-')
    .replace(/[°º˚'’′"”″:()]/g, ' ')
    .replace(/[NSEW]/g, ' $& ')
    .split(/[,;/]/)
    .map((part) => part.split(' ').filter(Boolean))
    .filter((words) => words.length > 0);
  const [first = [], second] = parts;
  if (second) return parts.length === 2 ? readPair(first, second) : undefined;
  // With nothing between them, both must be written alike, and so be of one length.
  const half = first.length / 2;
  return Number.isInteger(half) ? readPair(first.slice(0, half), first.slice(half)) : undefined;
}

export function isOnEarth([latitude, longitude]: Point): boolean {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
}

/** Decimal degrees, degrees and minutes (and seconds), or USNG. */
export function readCoordinates(text: string): Point | undefined {
  const point = readAngles(text);
  return point && isOnEarth(point) ? point : undefined;
}
