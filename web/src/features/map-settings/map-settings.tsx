import type { ReactNode } from 'react';
import { getMapSettings, listZones } from '@shared/api/map';
import { getPlan } from '@shared/api/plans';
import { Loaded } from '@web/components/loaded';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';
import { BasemapPanel } from './basemap-panel';
import { ZonesPanel } from './zones-panel';

export function MapSettings(): ReactNode {
  const { agency } = useSession();
  const plan = useApi(getPlan, { params: { id: agency.plan } });
  const zones = useApi(listZones, {});
  const settings = useApi(getMapSettings, {});
  return (
    <>
      <Loaded query={plan}>
        {({ geography }) => <Loaded query={zones}>{(saved) => <ZonesPanel {...{ geography, saved }} />}</Loaded>}
      </Loaded>
      <Loaded query={settings}>{({ basemap }) => <BasemapPanel basemap={basemap} />}</Loaded>
    </>
  );
}
