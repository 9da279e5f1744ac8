import polylabel from 'polylabel';
import { memo, use, useMemo, type ReactNode } from 'react';
import { boundsOf } from '@shared/geography/geometry';
import type { Region } from '@shared/geography/outline';
import type { Point } from '@shared/geography/shape';
import type { Zone } from '@shared/zones/zone';
import styles from './map.module.css';
import { SightContext, useView } from './view';

const LETTER_PX = 7;
const LINE_PX = 16;

interface Laid {
  region: Region;
  corners: [Point, Point];
  /** Well inside its part with the most corners. Found only when it is first named. */
  middle?: Point;
}

const laid = new WeakMap<Zone, Laid>();

function lay(zone: Zone): Laid {
  const known = laid.get(zone);
  if (known) return known;
  const region = zone.polygons.map((ring) => [ring]);
  const { south, west, north, east } = boundsOf(region);
  const made: Laid = {
    region,
    corners: [
      [north, west],
      [south, east],
    ],
  };
  laid.set(zone, made);
  return made;
}

export function zoneRegion(zone: Zone): Region {
  return lay(zone).region;
}

function middleOf(zone: Zone): Point {
  const made = lay(zone);
  const [[north], [south]] = made.corners;
  const part = zone.polygons.reduce((best, ring) => (ring.length > best.length ? ring : best));
  const [latitude, longitude] = made.middle ?? polylabel([part], (north - south) / 30);
  return (made.middle = [latitude, longitude]);
}

const Outline = memo(function Outline({ zone }: { zone: Zone }) {
  return <path d={useView().path(zoneRegion(zone))} />;
});

/** Draws the zones that are in or near sight, and names those that have room for it. */
export const ZoneOutlines = memo(function ZoneOutlines({ zones }: { zones: readonly Zone[] }): ReactNode {
  const { project } = useView();
  const sight = use(SightContext);
  const boxes = useMemo(
    () => zones.map((zone) => ({ zone, from: project(lay(zone).corners[0]), to: project(lay(zone).corners[1]) })),
    [zones, project],
  );
  if (!sight) return undefined;
  const { left, top, width, height } = sight;
  const near = boxes.filter(
    ({ from, to }) =>
      to[0] > left - width && from[0] < left + 2 * width && to[1] > top - height && from[1] < top + 2 * height,
  );
  const roomy = near.filter(
    ({ zone, from, to }) => to[0] - from[0] > (zone.name.length + 2) * LETTER_PX && to[1] - from[1] > LINE_PX,
  );
  return (
    <g className={styles.zones}>
      {near.map(({ zone }) => (
        <Outline key={zone.name} zone={zone} />
      ))}
      {roomy.map(({ zone }) => {
        const [x, y] = project(middleOf(zone));
        return (
          <text key={`name ${zone.name}`} x={x} y={y} dy="0.35em">
            {zone.name}
          </text>
        );
      })}
    </g>
  );
});
