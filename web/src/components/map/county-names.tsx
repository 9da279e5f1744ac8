import { memo, useDeferredValue, useMemo, type ReactNode } from 'react';
import { areaKm2, boundsOf } from '@shared/geography/geometry';
import type { StateGeography } from '@shared/geography/state';
import styles from './map.module.css';
import { placeLabels, type Candidate, type Type } from './place-labels';
import { TOWN_NAME_PX, Towns } from './towns';
import { useView, type View } from './view';

const SMALLEST_PX = 9;
const LARGEST_PX = 13;
const LINE_HEIGHT = 1.1;
/** Towns appear once a typical county is this wide. */
const ROOM_FOR_TOWNS_PX = 70;

export type Emphasis = 'chosen' | 'plain' | 'faint';
const PRIORITY: Record<Emphasis, number> = { chosen: 2, plain: 1, faint: 0 };

function typeAt(sizePx: number): Type {
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.font = `500 ${sizePx}px ${getComputedStyle(document.body).fontFamily}`;
  const widths = new Map<string, number>();
  return {
    lineHeight: sizePx * LINE_HEIGHT,
    measure(text) {
      const width = widths.get(text) ?? context?.measureText(text).width ?? text.length * sizePx;
      widths.set(text, width);
      return width;
    },
  };
}

function lay(
  { outlines, project }: View,
  geography: StateGeography,
): { sites: Omit<Candidate, 'priority'>[]; sizePx: number; type: Type; townType: Type | undefined } {
  const sites = geography.counties.map(({ fips, name, centre }) => {
    const mainland = (outlines.counties[fips] ?? []).toSorted((a, b) => areaKm2([b]) - areaKm2([a])).slice(0, 1);
    const { south, west, north, east } = boundsOf(mainland);
    const [[left, top], [right, bottom], [x, y]] = [project([north, west]), project([south, east]), project(centre)];
    return { key: fips, name, x, y, roomWidth: right - left, roomHeight: bottom - top };
  });
  const typicalWidth = sites.map(({ roomWidth }) => roomWidth).sort((a, b) => a - b)[sites.length >> 1] ?? 0;
  const sizePx = Math.min(LARGEST_PX, Math.max(SMALLEST_PX, Math.round(typicalWidth / 5.5)));
  return {
    sites,
    sizePx,
    type: typeAt(sizePx),
    townType: typicalWidth >= ROOM_FOR_TOWNS_PX ? typeAt(TOWN_NAME_PX) : undefined,
  };
}

const Name = memo(function Name({ text, x, y, emphasis }: { text: string; x: number; y: number; emphasis: Emphasis }) {
  const lines = text.split('\n');
  return (
    <text data-emphasis={emphasis}>
      {lines.map((line, index) => (
        <tspan key={line} x={x} y={y} dy={`${(index - (lines.length - 1) / 2) * LINE_HEIGHT + 0.35}em`}>
          {line}
        </tspan>
      ))}
    </text>
  );
});

interface Props {
  geography: StateGeography;
  emphasisOf: (fips: string) => Emphasis;
}

const PlacedNames = memo(function PlacedNames({ geography, emphasisOf }: Props) {
  const view = useView();
  const { sites, sizePx, type, townType } = useMemo(() => lay(view, geography), [view, geography]);
  const labels = placeLabels(
    sites.map((site) => ({ ...site, priority: PRIORITY[emphasisOf(site.key)] })),
    type,
  );
  // A steady order spares React from moving the names that did not change.
  labels.sort((a, b) => Number(a.key) - Number(b.key));
  return (
    <>
      <g className={styles.names} data-among-towns={townType && true} fontSize={sizePx}>
        {labels.map(({ key, lines, x, y }) => (
          <Name key={key} text={lines.join('\n')} x={x} y={y} emphasis={emphasisOf(key)} />
        ))}
      </g>
      {townType && <Towns stateFips={geography.fips} type={townType} taken={labels} />}
    </>
  );
});

/** Measuring and placing the names is half the work of a new map, so neither its first frame nor a click waits for them. */
export function CountyNames({ geography, emphasisOf }: Props): ReactNode {
  const later = useDeferredValue(emphasisOf);
  return useDeferredValue(true, false) && <PlacedNames geography={geography} emphasisOf={later} />;
}
