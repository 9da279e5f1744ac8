import { useState, type ReactNode } from 'react';
import { goesTo, type Channel } from '@shared/alert/channel';
import { chosenParts } from '@shared/geography/selection';
import { zonesIn, type Point, type Shape } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import { describeZones } from '@shared/zones/zone';
import { CountyNames, type Emphasis } from './county-names';
import { Land, Marker, Patches, Shapes, Toned, type Tone } from './layers';
import styles from './map.module.css';
import { ShapeCoverage } from './shape-coverage';
import { StateMap } from './state-map';
import { TownsInside } from './towns-inside';

interface Props {
  geography: StateGeography;
  label: string;
  /** Later layers lie on top. Shapes are measured against the first that is `selected`. */
  layers: readonly { label: string; locations: readonly string[]; tone: Tone }[];
  markers?: readonly { label: string; at: Point }[];
  shapes?: readonly Shape[];
  /** Whom the shapes are for. Stations unless given. */
  channels?: readonly Channel[] | undefined;
}

function describeShapes(shapes: readonly Shape[]): string {
  const zones = [...new Set(shapes.flatMap(zonesIn))];
  const drawn = shapes.some((shape) => zonesIn(shape).length === 0) ? ['Drawn area'] : [];
  return [...drawn, ...(zones.length > 0 ? [describeZones(zones)] : [])].join('; ');
}

/** A map that is only read. It fills the height that its parent gives it. */
export function AreaMap({ geography, label, layers, markers = [], shapes = [], channels }: Props): ReactNode {
  const drawn = layers.map((layer) => ({ ...layer, chosen: chosenParts(geography, layer.locations) }));
  const alerted = drawn.find(({ tone }) => tone === 'selected');
  const counties = [...new Set(drawn.flatMap(({ chosen }) => [...chosen.keys()]))];
  const hasNinths = drawn.some(({ chosen }) => [...chosen.values()].some((parts) => parts !== '0'));
  const emphasisOf = (fips: string): Emphasis => (counties.includes(fips) ? 'chosen' : 'faint');
  // A county's view would shrink to a dot the shape that phones go by.
  const forPhones = goesTo({ channels }, 'phones') && shapes.length > 0;
  const [turned, setTurned] = useState(false);
  const isClose = shapes.length > 0 && forPhones !== turned;
  const markedPlaces = markers.map(({ at }): Shape => ({ kind: 'circle', centre: at, radiusKm: 15 }));

  return (
    <figure className={styles.figure}>
      <StateMap
        stateFips={geography.fips}
        label={label}
        focus={{ counties: isClose ? [] : counties, shapes: [...shapes, ...markedPlaces] }}
      >
        <Land />
        {drawn.map((layer) => (
          <Patches key={layer.label} chosen={layer.chosen} tone={layer.tone} />
        ))}
        <Shapes shapes={shapes} />
        <CountyNames geography={geography} emphasisOf={emphasisOf} />
        {markers.map((marker) => (
          <Marker key={marker.label + marker.at.join()} {...marker} />
        ))}
      </StateMap>
      <figcaption>
        <ul className={styles.legend}>
          {drawn.map((layer) => (
            <li key={layer.label}>
              <svg width={16} height={12} aria-hidden>
                <Toned tone={layer.tone}>
                  <path d="M0 0H16V12H0Z" />
                </Toned>
              </svg>
              {layer.label}
            </li>
          ))}
          {shapes.length > 0 && (
            <li>
              <svg width={16} height={12} aria-hidden>
                <path className={styles.shape} d="M1 1H15V11H1Z" />
              </svg>
              {forPhones && 'Phones: '}
              {describeShapes(shapes)}
            </li>
          )}
          {hasNinths && <li>Parts of a county are indicative.</li>}
          {shapes.length > 0 && counties.length > 0 && (
            <li className={styles.turn}>
              <button type="button" onClick={() => setTurned(!turned)}>
                {isClose ? 'Show the counties' : 'Show the shape close up'}
              </button>
            </li>
          )}
        </ul>
        {alerted && shapes.length > 0 && (
          <ShapeCoverage geography={geography} locations={alerted.locations} shapes={shapes} channels={channels} />
        )}
        {shapes.length > 0 && <TownsInside stateFips={geography.fips} shapes={shapes} />}
      </figcaption>
    </figure>
  );
}
