import type { ReactNode } from 'react';
import { countyLocation } from '@shared/geography/location';
import { findCounty } from '@shared/geography/state';
import { Button } from '@web/components/button';
import styles from './picker.module.css';
import { addInReach, type Picking } from './picking';

export function LastOutcome({ picking }: { picking: Picking }): ReactNode {
  const { outcome } = picking.sketch;
  const { offered = [] } = outcome ?? {};

  function accept(fips: string): void {
    const message = addInReach(picking, [countyLocation(fips)]);
    picking.setSketch({ outcome: { message, offered: offered.filter((other) => other !== fips) } });
  }

  return (
    <>
      <div role="status" className={outcome?.isFault ? styles.fault : undefined}>
        {outcome?.message}
        {outcome?.details && (
          <ul>
            {outcome.details.map((detail, index) => (
              <li key={index}>{detail}</li>
            ))}
          </ul>
        )}
      </div>
      {offered.map((fips) => (
        <Button key={fips} onClick={() => accept(fips)}>
          Add {findCounty(picking.geography, fips)?.name}
        </Button>
      ))}
    </>
  );
}
