import type { ReactNode } from 'react';
import { KM_PER_MILE } from '@shared/geography/geometry';
import styles from './map.module.css';

const LONGEST_PX = 90;
const FEET_PER_MILE = 5280;
const MILES = [1000, 500, 200, 100, 50, 20, 10, 5, 2, 1, 0.5];
const FEET = [1000, 500, 200, 100];

const LENGTHS = [
  ...MILES.map((miles) => ({ miles, label: `${miles} mi` })),
  ...FEET.map((feet) => ({ miles: feet / FEET_PER_MILE, label: `${feet} ft` })),
];

export function ScaleBar({ kmPerPixel }: { kmPerPixel: number }): ReactNode {
  const pixels = (miles: number): number => (miles * KM_PER_MILE) / kmPerPixel;
  const length = LENGTHS.find(({ miles }) => pixels(miles) <= LONGEST_PX);
  return (
    length && (
      <div
        className={styles.scale}
        role="img"
        aria-label={`Scale: ${length.label}`}
        style={{ width: pixels(length.miles) }}
      >
        {length.label}
      </div>
    )
  );
}
