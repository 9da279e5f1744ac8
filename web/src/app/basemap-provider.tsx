import { useMemo, type ReactNode } from 'react';
import { ROLES } from '@shared/accounts/roles';
import { getMapSettings } from '@shared/api/map';
import { BasemapContext } from '@web/components/map/basemap/use-basemap';
import { useApi } from '@web/state/api';
import { useHolds } from '@web/state/session';
import { useTheme } from './theme';

/** Gives every map on the page the studio's basemap. */
export function BasemapProvider({ children }: { children: ReactNode }): ReactNode {
  const basemap = useApi(getMapSettings, {}, { enabled: useHolds(ROLES) }).data?.basemap;
  const dark = useTheme() === 'dark';
  const setting = useMemo(() => basemap && { basemap, dark }, [basemap, dark]);
  return <BasemapContext value={setting}>{children}</BasemapContext>;
}
