import { useMemo, type ReactNode } from 'react';
import { CheckList } from './check-list';
import { canToggle, toggle, type Picking } from './picking';

export function CountyList({ picking }: { picking: Picking }): ReactNode {
  const { geography, reach, chosen } = picking;
  const counties = useMemo(() => {
    const beyond = (fips: string): number => Number(!reach.counties.includes(fips));
    return geography.counties.toSorted((a, b) => beyond(a.fips) - beyond(b.fips));
  }, [geography, reach.counties]);

  return (
    <CheckList
      label="Counties"
      rows={counties.map(({ fips, name }) => ({
        id: fips,
        name,
        detail: (chosen.get(fips) ?? '0') === '0' ? fips : 'part',
        checked: chosen.has(fips),
        disabled: !canToggle(picking, fips),
      }))}
      onToggle={(fips) => toggle(picking, fips)}
      onPoint={(fips) => picking.point(fips ? [fips] : [])}
    />
  );
}
