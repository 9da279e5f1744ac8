import { useQuery } from '@tanstack/react-query';
import { use, type ReactNode } from 'react';
import { gazetteerQuery } from './map-queries';
import styles from './map.module.css';
import { placeTowns, type Box, type Type } from './place-labels';
import { SightContext, useView } from './view';

export const TOWN_NAME_PX = 11;
const PX2_FOR_EACH_TOWN = 6500;
const CITY_PEOPLE = 20_000;

interface Props {
  stateFips: string;
  type: Type;
  /** Where other names already are. */
  taken: readonly Box[];
}

/** The largest towns in sight, as many as there is room for. Smaller ones therefore appear as the map is zoomed. */
export function Towns({ stateFips, type, taken }: Props): ReactNode {
  const { project } = useView();
  const sight = use(SightContext);
  const towns = useQuery(gazetteerQuery(stateFips)).data?.towns;
  if (!towns || !sight) return undefined;
  const { left, top, width, height } = sight;
  const sites = towns.flatMap(({ name, centre, population = 0 }) => {
    const [x, y] = project(centre);
    const inSight = x > left && x < left + width && y > top && y < top + height;
    return inSight ? { name, x, y, isCity: population >= CITY_PEOPLE } : [];
  });
  return (
    <g className={styles.towns} fontSize={TOWN_NAME_PX}>
      {placeTowns(sites, taken, type, (width * height) / PX2_FOR_EACH_TOWN).map(({ site, label }) => (
        <g key={`${site.name} ${site.x}`} data-town={site.isCity ? 'city' : 'town'}>
          <circle cx={site.x} cy={site.y} r={site.isCity ? 3 : 2} />
          <text x={label.x} y={label.y} dy="0.35em">
            {site.name}
          </text>
        </g>
      ))}
    </g>
  );
}
