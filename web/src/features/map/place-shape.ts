import { countiesTouched } from '@shared/geography/coverage';
import { shapeFault } from '@shared/geography/geometry';
import { countyAt } from '@shared/geography/locate';
import { countyLocation, describeSomeLocations } from '@shared/geography/location';
import { middleOf } from '@shared/geography/move-shape';
import type { Outlines } from '@shared/geography/outline';
import { MAX_SHAPES, type Shape } from '@shared/geography/shape';
import { addInReach, type Outcome, type Picking } from './picking';

export function isSameShape(a: Shape, b: Shape | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function countiesOf(outlines: Outlines, shape: Shape): string[] {
  if (shapeFault(shape)) return [];
  const touched = countiesTouched(outlines, shape);
  return touched.length > 0 ? touched : [countyAt(outlines, middleOf(shape)) ?? []].flat();
}

function codes(counties: string[]): string[] {
  return counties.map((fips) => countyLocation(fips));
}

/** Names those of `counties` that stay in the alert once its shapes are these, and no longer touch them. */
export function stillChosen({ geography, chosen }: Picking, counties: string[], shapes: readonly Shape[]): string {
  const { outlines } = geography;
  const touched = outlines ? shapes.flatMap((shape) => countiesOf(outlines, shape)) : [];
  const left = codes(counties.filter((fips) => chosen.has(fips) && !touched.includes(fips)));
  return left.length > 0
    ? `Still chosen, though no shape is there now: ${describeSomeLocations(geography, left)}.`
    : '';
}

/** Puts a shape in the alert, in the place of another if one is given, and chooses the counties that it newly touches. */
export function placeShape(picking: Picking, shape: Shape, replaced?: Shape): Outcome {
  const { geography, reach } = picking;
  const { outlines } = geography;
  const refuse = (message: string): Outcome => ({ message, isFault: true });
  const fault = shapeFault(shape);
  if (fault) return { ...fault, isFault: true };
  const index = picking.shapes.findIndex((other) => isSameShape(other, replaced));
  const shapes = index < 0 ? [...picking.shapes, shape] : picking.shapes.with(index, shape);
  if (shapes.length > MAX_SHAPES) return refuse(`An alert holds at most ${MAX_SHAPES} shapes. Remove one first.`);
  if (!outlines) return refuse('The outlines could not be loaded. Choose the counties from the list.');
  const touched = countiesOf(outlines, shape);
  if (!touched.some((fips) => reach.counties.includes(fips))) {
    return refuse('That shape touches no county that you can alert. Move it, and try again.');
  }
  if (index < 0 || !replaced) return { message: addInReach(picking, codes(touched), { shapes }) };

  // A county that was dropped or cut to ninths since the shape was drawn stays so.
  const before = countiesOf(outlines, replaced);
  const gained = touched.filter((fips) => !before.includes(fips));
  const said = ['The shape is changed.'];
  if (gained.some((fips) => reach.counties.includes(fips))) said.push(addInReach(picking, codes(gained), { shapes }));
  else picking.change({ shapes });
  return { message: [...said, stillChosen(picking, before, shapes)].join(' ').trim() };
}
