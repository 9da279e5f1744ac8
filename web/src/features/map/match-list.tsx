import type { ReactNode } from 'react';
import { describeMatch, type Match, type Search } from '@shared/geography/search-places';
import { findCounty } from '@shared/geography/state';
import { moveFocus } from './move-focus';
import styles from './picker.module.css';
import type { Picking } from './picking';

function guidance({ geography, reach }: Picking, { matches, certain, fault }: Search): string {
  if (fault) return fault;
  if (matches.length === 0) return `Nothing in ${geography.name} matches. Try a town nearby, or its ZIP code.`;
  if (!certain) return 'Pick the one that you mean.';
  const county = findCounty(geography, certain.counties[0] ?? '');
  if (county && !reach.counties.includes(county.fips)) return `${county.fullName} is beyond your reach.`;
  return `Enter takes ${certain.name}.`;
}

interface Props {
  picking: Picking;
  search: Search;
  townsFailed: boolean;
  onChoose: (match: Match) => void;
}

export function MatchList({ picking, search, townsFailed, onChoose }: Props): ReactNode {
  return (
    <>
      <p role="status" className={styles.hint}>
        {townsFailed && <strong>Towns could not be loaded. </strong>}
        {picking.hasZones && picking.zonesFailed && <strong>Your zones could not be loaded. </strong>}
        {guidance(picking, search)}
      </p>
      <div className={styles.list} role="group" aria-label="Matches" onKeyDown={moveFocus}>
        {search.matches.map((match, index) => (
          <button
            key={index}
            type="button"
            className={styles.match}
            data-certain={match === search.certain || undefined}
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => onChoose(match)}
            onFocus={() => picking.point(match.counties.slice(0, 1))}
            onPointerEnter={() => picking.point(match.counties.slice(0, 1))}
          >
            <strong>{match.name}</strong> <small>{describeMatch(picking.geography, match)}</small>
          </button>
        ))}
      </div>
      <small className={styles.credit}>Towns: GeoNames, CC BY 4.0</small>
    </>
  );
}
