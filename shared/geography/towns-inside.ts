import type { Town } from './gazetteer';
import { distanceKm } from './geometry';
import { shapeHolds } from './locate';
import { middleOf } from './move-shape';
import type { Shape } from './shape';

export interface Inside {
  /** Those whose centre is in a shape, in the order given. */
  towns: Town[];
  /** Of those whose population is known. */
  people: number;
  /** Where there are none: a few blocks of a city hold no town's centre. */
  nearest?: Town | undefined;
}

export function townsInside(all: readonly Town[], shapes: readonly Shape[]): Inside {
  const tests = shapes.map(shapeHolds);
  const towns = all.filter(({ centre }) => tests.some((holds) => holds(centre)));
  const people = towns.reduce((sum, { population = 0 }) => sum + population, 0);
  if (towns.length > 0 || !shapes[0]) return { towns, people };
  const middle = middleOf(shapes[0]);
  const away = all.map((town) => ({ town, km: distanceKm(town.centre, middle) }));
  return { towns, people, nearest: away.sort((a, b) => a.km - b.km)[0]?.town };
}
