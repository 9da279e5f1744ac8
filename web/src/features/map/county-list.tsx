import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { searchCounties } from '@shared/geography/county-names';
import { countyLocation } from '@shared/geography/location';
import { addLocations } from '@shared/geography/selection';
import { CheckList } from './check-list';
import styles from './picker.module.css';
import { canToggle, toggle, type Picking } from './picking';

export function CountyList({
  picking,
  onPasteList,
}: {
  picking: Picking;
  onPasteList: (text: string) => void;
}): ReactNode {
  const { geography, reach, chosen } = picking;
  const [query, setQuery] = useState('');
  const list = useRef<HTMLDivElement>(null);
  const searching = query.trim() !== '';
  const found = useMemo(() => {
    if (searching) return searchCounties(geography, query);
    const beyond = (fips: string): number => Number(!reach.counties.includes(fips));
    return geography.counties.toSorted((a, b) => beyond(a.fips) - beyond(b.fips));
  }, [geography, reach.counties, query, searching]);
  const best = searching ? found[0] : undefined;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    if (event.key === 'ArrowDown') list.current?.querySelector<HTMLElement>('input:enabled')?.focus();
    else if (best && canToggle(picking, best.fips)) {
      picking.onChange(addLocations(geography, picking.locations, [countyLocation(best.fips)]));
      setQuery('');
    }
  }

  return (
    <>
      <input
        type="search"
        className={styles.search}
        aria-label="Find a county by name or FIPS code"
        placeholder="Name or FIPS"
        autoComplete="off"
        maxLength={60}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={onKeyDown}
        onPaste={(event) => {
          const text = event.clipboardData.getData('text');
          if (!/[\n\t,;]/.test(text.trim())) return;
          event.preventDefault();
          onPasteList(text);
        }}
      />
      <div role="status" className={styles.hint}>
        {searching && !best && `No county in ${geography.name} matches.`}
        {best && (canToggle(picking, best.fips) ? `Enter chooses ${best.name}.` : `${best.name} is beyond your reach.`)}
      </div>
      <CheckList
        ref={list}
        label="Counties"
        rows={found.map(({ fips, name }) => ({
          id: fips,
          name,
          detail: (chosen.get(fips) ?? '0') === '0' ? fips : 'part',
          checked: chosen.has(fips),
          disabled: !canToggle(picking, fips),
        }))}
        onToggle={(fips) => toggle(picking, fips)}
        onPoint={(fips) => picking.point(fips ? [fips] : [])}
      />
    </>
  );
}
