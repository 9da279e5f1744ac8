import type { ReactNode } from 'react';
import { describeLocation, statewideLocation } from '@shared/geography/location';
import { listsEveryCounty, strayLocations } from '@shared/geography/selection';
import { findCounty } from '@shared/geography/state';
import { MAX_LOCATIONS } from '@shared/same/header';
import { counted } from '@shared/text/words';
import { Button } from '@web/components/button';
import styles from './picker.module.css';
import type { Picking } from './picking';

function Chosen({ geography, locations, chosen, shapes }: Picking): ReactNode {
  if (locations.includes(statewideLocation(geography))) {
    return (
      <>
        <strong>All of {geography.name}</strong> by the statewide code
      </>
    );
  }
  if (chosen.size === 0) return 'No county chosen yet. Use the map or the list.';
  const names = locations.map(
    (code) =>
      (code.startsWith('0') ? findCounty(geography, code.slice(1))?.name : undefined) ??
      describeLocation(geography, code),
  );
  const headers = Math.ceil(locations.length / MAX_LOCATIONS);
  return (
    <span title={names.join(', ')}>
      <strong>
        {counted(chosen.size, 'county', 'counties')}
        {shapes.length > 0 && ` and ${counted(shapes.length, 'shape')}`}
        {headers > 1 && `, in ${headers} headers`}
      </strong>{' '}
      {locations.length <= MAX_LOCATIONS && names.join(', ')}
    </span>
  );
}

/** What is chosen, in words, with the one step that would tidy it. */
export function ChosenSummary({ children, ...picking }: Picking & { children: ReactNode }): ReactNode {
  const { geography, reach, locations, shapes, change } = picking;
  const strays = strayLocations(geography, locations);
  return (
    <div className={styles.summary}>
      <p role="status">
        <Chosen {...picking} />
      </p>
      {reach.wholeState && listsEveryCounty(geography, locations) && (
        <Button onClick={() => change({ locations: [statewideLocation(geography)] })}>Use the statewide code</Button>
      )}
      {strays.length > 0 && (
        <Button
          title={strays.join(', ')}
          onClick={() => change({ locations: locations.filter((code) => !strays.includes(code)) })}
        >
          Remove {counted(strays.length, 'code')} not in {geography.name}
        </Button>
      )}
      {children}
      <Button disabled={locations.length + shapes.length === 0} onClick={() => change({ locations: [], shapes: [] })}>
        Clear
      </Button>
    </div>
  );
}
