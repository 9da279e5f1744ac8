import type { ReactNode } from 'react';
import { channelsOf, describeChannels, isForStationsAlone } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import { alertsEveryPhone, wholeCounties } from '@shared/alert/draft-part';
import type { StateGeography } from '@shared/geography/state';
import { capitalized } from '@shared/text/words';
import { AreaMap } from './area-map';

type Addressed = Pick<Draft, 'locations' | 'shapes' | 'channels'>;

function countyLayer(draft: Addressed): { label: string; locations: string[] } {
  const { locations } = draft;
  if (isForStationsAlone(draft)) return { label: 'Alerted', locations };
  if (alertsEveryPhone(draft)) return { label: 'Every phone', locations: wholeCounties(locations) };
  const byCounty = channelsOf(draft).filter((channel) => channel !== 'phones');
  return { label: byCounty.length > 0 ? capitalized(describeChannels(byCounty)) : 'Counties named', locations };
}

/** Where each of an alert's channels gets it. It fills the height that its parent gives it. */
export function AudienceMap({
  draft,
  ...map
}: {
  geography: StateGeography;
  label: string;
  draft: Addressed;
}): ReactNode {
  return (
    <AreaMap
      {...map}
      layers={[{ ...countyLayer(draft), tone: 'selected' }]}
      shapes={draft.shapes}
      channels={draft.channels}
    />
  );
}
