import { memo, useId, type ReactNode } from 'react';
import { ninthCell, shapeRegion } from '@shared/geography/geometry';
import type { Region } from '@shared/geography/outline';
import type { Point, Shape } from '@shared/geography/shape';
import styles from './map.module.css';
import { useView } from './view';

/** The state and its counties, among its neighbours. A click on any county is the surface's to report. */
export const Land = memo(function Land({ reach }: { reach?: readonly string[] }) {
  const { outlines, path } = useView();
  const hatch = useId();
  const counties = Object.entries(outlines.counties);
  const beyond = counties.filter(([fips]) => reach && !reach.includes(fips));
  return (
    <>
      <pattern id={hatch} width={5} height={5} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className={styles.hatch} d="M2.5 0V5" />
      </pattern>
      <path className={styles.neighbours} d={outlines.neighbours.map(path).join('')} />
      {counties.map(([fips, region]) => (
        <path
          key={fips}
          className={styles.county}
          data-county={fips}
          data-beyond={reach?.includes(fips) === false || undefined}
          d={path(region)}
        />
      ))}
      <path d={beyond.map(([, region]) => path(region)).join('')} fill={`url(#${hatch})`} />
      <path className={styles.border} d={path(outlines.state)} />
    </>
  );
});

/** Draws its children only where they fall inside a county. */
export function WithinCounty({ county, children }: { county: Region; children: ReactNode }): ReactNode {
  const { path } = useView();
  const clip = useId();
  return (
    <g clipPath={`url(#${clip})`}>
      <clipPath id={clip}>
        <path d={path(county)} />
      </clipPath>
      {children}
    </g>
  );
}

const Patch = memo(function Patch({ fips, parts }: { fips: string; parts: string }) {
  const { outlines, path } = useView();
  const county = outlines.counties[fips] ?? [];
  if (parts === '0') return <path d={path(county)} />;
  return (
    <WithinCounty county={county}>
      <path d={path(parts.split('').flatMap((part) => ninthCell(county, Number(part))))} />
    </WithinCounty>
  );
});

export type Tone = 'selected' | 'good' | 'warning' | 'info';

/** Each tone but the first has a pattern, so that colour is never the only difference. */
const PATTERNS: Record<Tone, string | undefined> = {
  selected: undefined,
  good: 'M-2 2L2 -2M0 8L8 0M6 10L10 6',
  warning: 'M0 0L8 8M0 8L8 0',
  info: 'M2 2h.01M6 6h.01',
};

export function Toned({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  const pattern = useId();
  return (
    <g className={styles.toned} data-tone={tone} fill={PATTERNS[tone] ? `url(#${pattern})` : 'currentColor'}>
      <pattern id={pattern} width={8} height={8} patternUnits="userSpaceOnUse">
        <rect width={8} height={8} />
        <path d={PATTERNS[tone]} />
      </pattern>
      {children}
    </g>
  );
}

/** Counties and ninths, as `chosenParts` gives them. */
export function Patches({ chosen, tone }: { chosen: ReadonlyMap<string, string>; tone: Tone }): ReactNode {
  return (
    <Toned tone={tone}>
      {[...chosen].map(([fips, parts]) => (
        <Patch key={fips} fips={fips} parts={parts} />
      ))}
    </Toned>
  );
}

export function Shapes({ shapes, unfinished = false }: { shapes: readonly Shape[]; unfinished?: boolean }): ReactNode {
  const { path } = useView();
  return shapes
    .map((shape) => path(shapeRegion(shape, 0)))
    .map((outline, index) => (
      <g key={index}>
        <path className={styles.casing} d={outline} />
        <path className={styles.shape} strokeDasharray={unfinished ? '5 4' : undefined} d={outline} />
      </g>
    ));
}

export function Marker({ at, label, fault = false }: { at: Point; label?: string; fault?: boolean }): ReactNode {
  const [x, y] = useView().project(at);
  return (
    <g className={styles.marker} data-fault={fault || undefined} transform={`translate(${x} ${y})`}>
      <circle r={fault ? 9 : 3.5} />
      {fault && <path d="M-4 -4L4 4M-4 4L4 -4" />}
      <text y={fault ? -14 : -8}>{label}</text>
    </g>
  );
}
