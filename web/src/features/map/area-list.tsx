import type { ReactNode } from 'react';
import { countyLocation } from '@shared/geography/location';
import { addLocations, removeCounties } from '@shared/geography/selection';
import { CheckList } from './check-list';
import styles from './picker.module.css';
import type { Picking } from './picking';

/** The plan's named areas, each cut down to the counties in reach. */
export function AreaList({ picking }: { picking: Picking }): ReactNode {
  const { geography, reach, locations, chosen, change, point } = picking;
  const areas = picking.areas.map(({ name, counties }) => {
    const within = counties.filter((fips) => reach.counties.includes(fips));
    return {
      id: name,
      name,
      within,
      detail: within.length === counties.length ? String(counties.length) : `${within.length} of ${counties.length}`,
      checked: within.length > 0 && within.every((fips) => chosen.get(fips) === '0'),
      disabled: within.length === 0,
    };
  });

  function toggleArea(name: string): void {
    const area = areas.find(({ id }) => id === name);
    if (!area) return;
    const codes = area.within.map((fips) => countyLocation(fips));
    change({
      locations: area.checked
        ? removeCounties(geography, locations, area.within)
        : addLocations(geography, locations, codes),
    });
  }

  return (
    <>
      <p className={styles.hint}>The plan’s areas, and how many of their counties you can alert.</p>
      <CheckList
        label="Areas"
        rows={areas}
        onToggle={toggleArea}
        onPoint={(name) => point(areas.find(({ id }) => id === name)?.within ?? [])}
      />
    </>
  );
}
