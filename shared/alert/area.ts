import { countyLocation, statewideLocation } from '@shared/geography/location';
import type { StateGeography } from '@shared/geography/state';

const NINTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Location codes. A county holds its ninths, and the state its counties. */
export type Area = readonly string[];

export interface Grid {
  /** The places that an area is made of. */
  split: (area: Area) => string[];
  /** Those of `area`'s places that are `kept`, in as few codes as will say so. */
  join: (area: Area, kept: (place: string) => boolean) => string[];
}

/** Cuts a state into places that each of these areas holds wholly or not at all. */
export function gridFor(geography: StateGeography, areas: readonly Area[]): Grid {
  const statewide = statewideLocation(geography);
  const divided = new Set(areas.flatMap((area) => area.flatMap((code) => (code[0] === '0' ? [] : code.slice(1)))));

  function partsOf(code: string): string[] {
    if (code === statewide) return geography.counties.map(({ fips }) => countyLocation(fips));
    const county = code.slice(1);
    return code[0] === '0' && divided.has(county) ? NINTHS.map((ninth) => countyLocation(county, ninth)) : [];
  }

  function placesOf(code: string): string[] {
    const parts = partsOf(code);
    return parts.length === 0 ? [code] : parts.flatMap(placesOf);
  }

  function join(area: Area, kept: (place: string) => boolean): string[] {
    return [...new Set(area.flatMap((code) => (placesOf(code).every(kept) ? code : join(partsOf(code), kept))))];
  }

  return { split: (area) => [...new Set(area.flatMap(placesOf))], join };
}

function sift(geography: StateGeography, area: Area, other: Area, inOther: boolean): string[] {
  const grid = gridFor(geography, [area, other]);
  const places = new Set(grid.split(other));
  return grid.join(area, (place) => places.has(place) === inOther);
}

/** What the two have in common, in the order of the first. */
export function overlap(geography: StateGeography, area: Area, other: Area): string[] {
  return sift(geography, area, other, true);
}

/** The part of the first that is outside the other. */
export function outside(geography: StateGeography, area: Area, other: Area): string[] {
  return sift(geography, area, other, false);
}
