import type { ReactNode } from 'react';
import { countiesEntered } from '@shared/geography/coverage';
import { areaKm2 } from '@shared/geography/geometry';
import { shapeHolds } from '@shared/geography/locate';
import { countyLocation } from '@shared/geography/location';
import type { Region } from '@shared/geography/outline';
import { zonesIn, type Point, type Shape } from '@shared/geography/shape';
import { findCounty } from '@shared/geography/state';
import { toggleZone } from '@shared/zones/choose-zones';
import type { Zone } from '@shared/zones/zone';
import { ZoneOutlines, zoneRegion } from '@web/components/map/zone-outlines';
import { CheckList } from './check-list';
import { DrawnShapes } from './drawn-shapes';
import styles from './picker.module.css';
import { addInReach, type Outcome, type Picking, type Tool } from './picking';
import { stillChosen } from './place-shape';

function shapesOf({ polygons }: Zone): Shape[] {
  return polygons.map((corners) => ({ kind: 'polygon', corners }));
}

export function isChosen({ shapes }: Picking, name: string): boolean {
  return shapes.some((shape) => zonesIn(shape).includes(name));
}

/** Puts a zone in the alert with its counties, or takes it out. */
export function switchZone(picking: Picking, zone: Zone): Outcome {
  const { geography, reach, chosen, zones = [] } = picking;
  const refuse = (message: string): Outcome => ({ message, isFault: true });
  if (!geography.outlines) return refuse('The outlines could not be loaded. Choose the counties from the list.');
  const result = toggleZone(zones, picking.shapes, zone.name);
  if (!result.ok) return refuse(result.reason);
  const { shapes, caveat } = result.value;
  const { entered, grazed } = countiesEntered(geography.outlines, shapesOf(zone));
  const said = (...sentences: (string | false | undefined)[]): string => sentences.filter(Boolean).join(' ');
  if (isChosen(picking, zone.name)) {
    picking.change({ shapes });
    return { message: said(`Took out ${zone.name}.`, caveat, stillChosen(picking, entered, shapes)) };
  }

  const counties = entered.length > 0 ? entered : zone.counties.slice(0, 1);
  if (!counties.some((fips) => reach.counties.includes(fips))) return refuse(`${zone.name} is beyond your reach.`);
  const codes = counties.map((fips) => countyLocation(fips));
  const added = addInReach(picking, codes, { shapes });
  const offered = grazed.filter((fips) => reach.counties.includes(fips) && !chosen.has(fips));
  const grazing = offered.length > 0 && 'It only grazes the county line.';
  return { message: said(`Added ${zone.name}.`, added, zone.caveat, caveat, grazing), offered };
}

const extents = new WeakMap<readonly Zone[], Region>();

/** The same object for the same zones, since the map moves whenever it is given another. */
function extentOf(zones: readonly Zone[]): Region {
  const extent = extents.get(zones) ?? zones.flatMap(zoneRegion);
  extents.set(zones, extent);
  return extent;
}

/** Where zones overlap, the smallest. */
function zoneAt(zones: readonly Zone[], at: Point): Zone | undefined {
  const holders = zones.filter((zone) => shapesOf(zone).some((shape) => shapeHolds(shape)(at)));
  return holders.sort((a, b) => areaKm2(zoneRegion(a)) - areaKm2(zoneRegion(b)))[0];
}

function ZoneList({ picking, onToggle }: { picking: Picking; onToggle: (name: string) => void }): ReactNode {
  const { geography, shapes, zones = [] } = picking;
  const ticked = new Set(shapes.flatMap(zonesIn));
  const rows = zones.map(({ name, counties: [home = ''] }) => ({
    id: name,
    name,
    detail: findCounty(geography, home)?.name ?? '',
    checked: ticked.has(name),
    disabled: false,
  }));
  return <CheckList label="Zones" rows={rows} onToggle={onToggle} onPoint={() => undefined} />;
}

export function zoneTool(picking: Picking): Tool {
  const { zones, zonesFailed, setSketch } = picking;
  const toggle = (zone: Zone | undefined): void => zone && setSketch({ outcome: switchZone(picking, zone) });
  if (!zones?.length) {
    const none = zones ? `Your zones are not in ${picking.geography.name}.` : 'Loading…';
    const panel = <p className={styles.hint}>{zonesFailed ? 'Your zones could not be loaded.' : none}</p>;
    return { panel, onMapClick: () => undefined };
  }
  return {
    panel: (
      <>
        <ZoneList picking={picking} onToggle={(name) => toggle(zones.find((zone) => zone.name === name))} />
        <DrawnShapes {...picking} />
      </>
    ),
    layer: <ZoneOutlines zones={zones} />,
    sight: extentOf(zones),
    onMapClick: ({ at }) => toggle(zoneAt(zones, at)),
  };
}
