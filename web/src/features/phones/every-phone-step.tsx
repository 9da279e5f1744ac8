import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { zoneAtNight } from '@shared/advice/night';
import { wholeCounties } from '@shared/alert/draft-part';
import { areaKm2 } from '@shared/geography/geometry';
import { countiesCovered, describeSomeLocations } from '@shared/geography/location';
import { describeTime } from '@shared/same/describe-header';
import { counted } from '@shared/text/words';
import { Choice } from '@web/components/field';
import { outlinesQuery } from '@web/components/map/map-queries';
import { squareMiles } from '@web/components/map/shape-coverage';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';

/** For an alert to phones that has no shape. */
export function EveryPhoneStep({ meant, onChange }: { meant: boolean; onChange: (meant: boolean) => void }): ReactNode {
  const { plan, draft } = useDraft();
  const { geography } = plan;
  const now = useNow(60_000);
  const outlines = useQuery(outlinesQuery(geography.fips)).data;
  const counties = countiesCovered(geography, draft.locations);
  const km2 = outlines && areaKm2(counties.flatMap((fips) => outlines.counties[fips] ?? []));
  const zone = zoneAtNight(plan.geography, draft.locations, now);
  return (
    <Notice tone="warning" title="No area is drawn.">
      This alerts every phone in {counted(counties.length, 'whole county', 'whole counties')}
      {km2 !== undefined && `, about ${squareMiles(km2)} square miles`}.
      {zone && <strong> It is night there, {describeTime(now, zone)}, so it will wake people.</strong>}
      <Choice
        label={`Alert every phone in ${describeSomeLocations(geography, wholeCounties(draft.locations))}`}
        checked={meant}
        onChange={({ target }) => onChange(target.checked)}
      />
    </Notice>
  );
}
