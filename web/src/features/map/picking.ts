import type { ReactNode } from 'react';
import { describeLocations } from '@shared/geography/location';
import { addLocations, isInReach, toggleCounty, type Reach } from '@shared/geography/selection';
import type { Shape } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import { counted } from '@shared/text/words';
import type { MapClick } from '@web/components/map/leaflet-surface';

const MOST_NAMED = 6;

export interface Area {
  name: string;
  counties: readonly string[];
}

/** What every way of choosing works on. */
export interface Picking {
  geography: StateGeography;
  reach: Reach;
  areas: readonly Area[];
  locations: readonly string[];
  /** `locations` by county, as `chosenParts` gives them. */
  chosen: ReadonlyMap<string, string>;
  shapes: readonly Shape[];
  onChange: (locations: string[]) => void;
  onShapesChange: (shapes: Shape[]) => void;
  /** Outlines these counties on the map. */
  point: (counties: readonly string[]) => void;
}

/** One way of choosing: its controls beside the map, and what it adds to the map. */
export interface Tool {
  panel: ReactNode;
  layer?: ReactNode;
  /** Without this, a click chooses a county. */
  onMapClick?: (click: MapClick) => void;
  /** The counties to show, where that is not all that is in reach. */
  focus?: readonly string[];
}

/** A county out of reach cannot be chosen, but one that came from a file can be taken out. */
export function canToggle({ reach, chosen }: Picking, fips: string): boolean {
  return chosen.has(fips) || reach.counties.includes(fips);
}

export function toggle(picking: Picking, fips: string): void {
  if (canToggle(picking, fips)) picking.onChange(toggleCounty(picking.geography, picking.locations, fips));
}

/** Adds what is in reach, and says what was done and what was not. */
export function addInReach({ geography, reach, locations, onChange }: Picking, codes: readonly string[]): string {
  const named = (some: string[]): string =>
    some.length > MOST_NAMED ? counted(some.length, 'county', 'counties') : describeLocations(geography, some);
  const within = codes.filter((code) => isInReach(reach, code));
  const beyond = codes.filter((code) => !isInReach(reach, code));
  if (within.length > 0) onChange(addLocations(geography, locations, within));
  return [
    within.length > 0 ? `Chose ${named(within)}.` : 'Nothing was chosen.',
    ...(beyond.length > 0 ? [`Left out, as beyond your reach: ${describeLocations(geography, beyond)}.`] : []),
  ].join(' ');
}
