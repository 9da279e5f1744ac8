import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Match } from '@shared/geography/search-places';
import { gazetteerQuery } from '@web/components/map/map-queries';
import { CONTROLS } from './move-focus';
import styles from './picker.module.css';
import type { Picking } from './picking';
import { useToolkit } from './use-toolkit';

interface Props {
  picking: Picking;
  /** What the search needs is fetched from the time that the box first has the focus. */
  wanted: boolean;
  onWanted: () => void;
  children: ReactNode;
}

/** One box for zones, counties, towns, ZIP codes and coordinates. While it holds a query, the matches replace its children. */
export function PlaceSearch({ picking, wanted, onWanted, children }: Props): ReactNode {
  const { geography, zones, zonesFailed } = picking;
  const [query, setQuery] = useState('');
  const toolkit = useToolkit(wanted);
  const gazetteer = useQuery({ ...gazetteerQuery(geography.fips), enabled: wanted });
  const box = useRef<HTMLInputElement>(null);
  const beneath = useRef<HTMLDivElement>(null);
  const kit = toolkit.data;
  const find = useMemo(
    () => (wanted ? kit?.createPlaceSearch({ geography, gazetteer: gazetteer.data, zones }) : undefined),
    [wanted, kit, geography, gazetteer.data, zones],
  );
  const searching = query.trim() !== '';
  const search = useMemo(() => (searching ? find?.(query) : undefined), [find, query, searching]);

  function choose(match: Match): void {
    kit?.chooseMatch(picking, match);
    picking.point([]);
    setQuery('');
    box.current?.focus();
  }

  const goDown = (): void => beneath.current?.querySelector<HTMLElement>(CONTROLS)?.focus();

  // Quick fingers can press Enter, or paste, before the towns have come. What they asked for then waits.
  const ready =
    find !== undefined && (!gazetteer.isPending || gazetteer.failureCount > 0) && (zones !== undefined || zonesFailed);
  const waiting = useRef<{ pasted?: string }>(undefined);
  function act(pasted?: string): void {
    waiting.current = ready ? undefined : { pasted };
    if (!ready) return;
    if (pasted === undefined) {
      if (search?.certain) choose(search.certain);
      return;
    }
    const { matches, fault } = find(pasted);
    const isOnePlace = !pasted.includes('\n') && (matches.length > 0 || fault !== undefined);
    setQuery(isOnePlace ? pasted.replace(/\s/g, ' ') : '');
    if (!isOnePlace) kit?.offerList(picking, pasted);
  }
  const catchUp = useEffectEvent(() => waiting.current && act(waiting.current.pasted));
  useEffect(() => {
    if (ready) queueMicrotask(catchUp);
  }, [ready]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    if (event.key === 'ArrowDown') goDown();
    else act();
  }

  return (
    <>
      <input
        ref={box}
        type="search"
        className={styles.search}
        aria-label="Find a county, town, ZIP code or coordinates"
        placeholder="County, town, ZIP, lat/lon"
        autoComplete="off"
        maxLength={100}
        value={query}
        onFocus={onWanted}
        onChange={({ target }) => {
          waiting.current = undefined;
          setQuery(target.value);
        }}
        onKeyDown={onKeyDown}
        onPaste={(event) => {
          const text = event.clipboardData.getData('text').trim();
          if (!/[\n\t,;]| (?:and|except) /i.test(text)) return;
          event.preventDefault();
          act(text);
        }}
      />
      <div ref={beneath} className={styles.panel}>
        {!searching && children}
        {searching && !search && (
          <p role="status" className={styles.hint}>
            {toolkit.isError ? 'The search could not be loaded. Clear it, and use the list.' : 'Searching…'}
          </p>
        )}
        {kit && search && (
          <kit.MatchList picking={picking} search={search} townsFailed={gazetteer.isError} onChoose={choose} />
        )}
      </div>
    </>
  );
}
