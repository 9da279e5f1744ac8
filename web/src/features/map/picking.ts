import type { ReactNode } from 'react';
import { describeLocations, describeSomeLocations } from '@shared/geography/location';
import type { Region } from '@shared/geography/outline';
import { addLocations, isInReach, toggleCounty, type Reach } from '@shared/geography/selection';
import type { Point, Shape } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import { counted } from '@shared/text/words';
import type { MapClick } from '@web/components/map/leaflet-surface';
import type { AlertArea } from './use-area-history';
import type { OwnZones } from './use-zones';

const MOST_NAMED = 6;

export const TOOL_NAMES = ['Counties', 'Areas', 'Zones', 'Paste', 'Ninths', 'Circle', 'Polygon', 'Plume'] as const;
export type ToolName = (typeof TOOL_NAMES)[number];

export interface Area {
  name: string;
  counties: readonly string[];
}

/** What came of the last step, in words. */
export interface Outcome {
  message: string;
  isFault?: boolean;
  /** Listed beneath it. */
  details?: string[];
  /** Where a polygon crosses itself. */
  at?: Point | undefined;
  /** Counties that the place may reach into, each to be chosen with a click. */
  offered?: readonly string[];
}

type Field = 'list' | 'centre' | 'miles' | 'corners' | 'ringMiles' | 'windFrom' | 'downwindMiles';

/** All that is on screen and not yet in the alert. A click only writes into a field, so the keyboard can do as much. */
export interface Sketch extends Partial<Record<Field, string>> {
  tool: ToolName;
  outcome?: Outcome | undefined;
  /** The place that the last search found. */
  found?: Point | undefined;
  /** What the map was last sent to. */
  sight?: Region | undefined;
  /** The shape that the fields will replace. */
  editing?: Shape | undefined;
}

/** What every way of choosing works on. */
export interface Picking extends AlertArea, OwnZones {
  geography: StateGeography;
  reach: Reach;
  areas: readonly Area[];
  /** Weather radio takes simpler shapes than the other channels. */
  forWeatherRadio?: boolean | undefined;
  /** `locations` by county, as `chosenParts` gives them. */
  chosen: ReadonlyMap<string, string>;
  /** One step that can be undone. */
  change: (changes: Partial<AlertArea>) => void;
  sketch: Sketch;
  /** Clears the last outcome, unless it gives another. */
  setSketch: (changes: Partial<Sketch>) => void;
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
  /** Where the map goes when the tool is opened. */
  sight?: Region;
  /** True where its layer draws the alert's shapes, with their handles. */
  drawsShapes?: true;
}

/** A county out of reach cannot be chosen, but one that came from a file can be taken out. */
export function canToggle({ reach, chosen }: Picking, fips: string): boolean {
  return chosen.has(fips) || reach.counties.includes(fips);
}

export function toggle(picking: Picking, fips: string): void {
  if (canToggle(picking, fips)) picking.change({ locations: toggleCounty(picking.geography, picking.locations, fips) });
}

/** Adds what is in reach, with any other change in the same step, and says what was done and what was not. */
export function addInReach(picking: Picking, codes: readonly string[], changes: Partial<AlertArea> = {}): string {
  const { geography, reach, locations } = { ...picking, ...changes };
  const named = (some: string[]): string =>
    some.length > MOST_NAMED ? counted(some.length, 'county', 'counties') : describeLocations(geography, some);
  const within = codes.filter((code) => isInReach(reach, code));
  const beyond = codes.filter((code) => !isInReach(reach, code));
  if (within.length > 0) picking.change({ ...changes, locations: addLocations(geography, locations, within) });
  return [
    within.length > 0 ? `Chose ${named(within)}.` : 'Nothing was chosen.',
    ...(beyond.length > 0 ? [`Left out, as beyond your reach: ${describeSomeLocations(geography, beyond)}.`] : []),
  ].join(' ');
}
