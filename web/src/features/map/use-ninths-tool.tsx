import { useState, type ReactNode } from 'react';
import { ninthCell } from '@shared/geography/geometry';
import { countyLocation, describeLocation } from '@shared/geography/location';
import { NINTHS, toggleNinth } from '@shared/geography/selection';
import { Button } from '@web/components/button';
import { SelectField } from '@web/components/field';
import { WithinCounty } from '@web/components/map/layers';
import { useView } from '@web/components/map/view';
import styles from './picker.module.css';
import { canToggle, type Picking, type Tool } from './picking';

const COMPASS = ['NW', 'N', 'NE', 'W', 'C', 'E', 'SW', 'S', 'SE'];

function NinthsGrid({ fips }: { fips: string }): ReactNode {
  const { outlines, path } = useView();
  const county = outlines.counties[fips] ?? [];
  return (
    <>
      <WithinCounty county={county}>
        {NINTHS.map((part) => (
          <path
            key={part}
            className={styles.cell}
            data-county={fips}
            data-ninth={part}
            d={path(ninthCell(county, part))}
          />
        ))}
      </WithinCounty>
      <path className={styles.pointed} d={path(county)} />
    </>
  );
}

export function useNinthsTool(picking: Picking): Tool {
  const { geography, locations, chosen, change } = picking;
  const [picked, setPicked] = useState('');
  const fips = canToggle(picking, picked) ? picked : '';
  const isChosen = (part: number): boolean => chosen.get(fips)?.includes(String(part)) ?? false;
  const toggle = (part: number): void => change({ locations: toggleNinth(geography, locations, fips, part) });

  const panel = (
    <>
      <SelectField label="County to divide" value={fips} onChange={({ target }) => setPicked(target.value)}>
        <option value="">Choose…</option>
        {geography.counties
          .filter((county) => canToggle(picking, county.fips))
          .map((county) => (
            <option key={county.fips} value={county.fips}>
              {county.name}
            </option>
          ))}
      </SelectField>
      <div className={styles.ninths} role="group" aria-label="Ninths of the county">
        {NINTHS.map((part) => (
          <Button
            key={part}
            variant={isChosen(part) ? 'primary' : 'plain'}
            disabled={!fips}
            aria-label={
              fips ? `${COMPASS[part - 1]}: ${describeLocation(geography, countyLocation(fips, part))}` : undefined
            }
            aria-pressed={isChosen(part)}
            onClick={() => toggle(part)}
          >
            {COMPASS[part - 1]}
          </Button>
        ))}
      </div>
      {chosen.get(fips) === '0' && <p>All of it is chosen now. A ninth narrows that.</p>}
      <p className={styles.hint}>
        The grid is indicative. Use ninths only as local officials and stations have agreed them.
      </p>
    </>
  );

  return {
    panel,
    layer: fips && <NinthsGrid fips={fips} />,
    focus: fips ? [fips] : undefined,
    onMapClick({ county, ninth }) {
      if (ninth !== undefined) toggle(ninth);
      else if (county !== undefined && canToggle(picking, county)) setPicked(county);
    },
  };
}
