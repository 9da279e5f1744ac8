import { createContext, use } from 'react';
import type { Outlines, Region } from '@shared/geography/outline';
import type { Point } from '@shared/geography/shape';

/** The map at one zoom. Panning moves the drawing as a whole, and makes no new view. */
export interface View {
  outlines: Outlines;
  /** Pixels across and down. */
  project: (point: Point) => [number, number];
  /** SVG path data, worked out once for each region. */
  path: (region: Region) => string;
  pointUnder: (pointer: MouseEvent) => Point;
  /** Stops the map from panning while something on it is dragged. */
  holdStill: (held: boolean) => void;
}

/** What can be seen of the drawing, in its pixels. Unlike the view, it changes with each pan. */
export interface Sight {
  left: number;
  top: number;
  width: number;
  height: number;
  kmPerPixel: number;
}

export const SightContext = createContext<Sight | undefined>(undefined);

export const ViewContext = createContext<View | undefined>(undefined);

export function useView(): View {
  const view = use(ViewContext);
  if (!view) throw new Error('A map layer was drawn outside a map.');
  return view;
}

export function createView(given: Omit<View, 'path'>): View {
  const { project } = given;
  const paths = new WeakMap<Region, string>();
  const corner = (point: Point): string => {
    const pixel = project(point);
    return `${Math.round(pixel[0] * 10) / 10} ${Math.round(pixel[1] * 10) / 10}`;
  };
  const ringPath = (ring: Point[]): string => `M${ring.map(corner).join('L')}Z`;
  return {
    ...given,
    path(region) {
      const path = paths.get(region) ?? region.flat().map(ringPath).join('');
      paths.set(region, path);
      return path;
    },
  };
}
