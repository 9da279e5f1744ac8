import { useMemo } from 'react';
import { getMapSettings, listZones } from '@shared/api/map';
import type { Zone } from '@shared/zones/zone';
import { useApi } from '@web/state/api';

export interface OwnZones {
  hasZones: boolean;
  /** Those in this state. Nothing until they have come. */
  zones: readonly Zone[] | undefined;
  zonesFailed: boolean;
}

const NONE: Zone[] = [];

/** The agency's zones. Their outlines are fetched only once they are `wanted`. */
export function useZones(stateFips: string, wanted: boolean): OwnZones {
  const settings = useApi(getMapSettings, {});
  const hasZones = Boolean(settings.data?.zoneCount);
  const list = useApi(listZones, {}, { enabled: wanted && hasZones });
  const all = settings.data && (hasZones ? list.data : NONE);
  const zones = useMemo(() => all?.filter(({ counties }) => counties[0]?.startsWith(stateFips)), [all, stateFips]);
  return { hasZones, zones, zonesFailed: settings.failureCount + list.failureCount > 0 };
}
