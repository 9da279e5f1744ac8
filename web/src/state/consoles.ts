import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { holdsAny, LIVE_ROLES, ROLES } from '@shared/accounts/roles';
import { isGoingOut, owesEom } from '@shared/alert/life-cycle';
import { listConsolePlays, type ConsolePlay } from '@shared/api/console-air';
import { listConsoles, type PairedConsole } from '@shared/api/consoles';
import { queryFor, useApi } from './api';
import { useSessionIfAny } from './session';
import { useSoundSettings } from './sound/settings';

export const STANDBY_PAGE = '/standby';

/** A console's coming and going is not logged, and so is not announced. It is asked after, where there is one. */
const GLANCE_MS = 10_000;
export const WATCH_MS = 1000;

export function useConsoles(everyMs = GLANCE_MS): PairedConsole[] {
  const enabled = holdsAny(useSessionIfAny()?.grants ?? [], ROLES);
  const { data } = useQuery({
    ...queryFor(listConsoles, {}),
    enabled,
    refetchInterval: ({ state }) => Boolean(state.data?.consoles.length) && everyMs,
  });
  return (enabled && data?.consoles) || [];
}

/** The consoles that this browser's live alerts go through: none, if it has an encoder of its own. */
export function useConsolesInUse(): PairedConsole[] {
  const consoles = useConsoles();
  return useSoundSettings(({ encoder }) => encoder) ? [] : consoles;
}

/** Whether this page follows what its agency's consoles play. An alert outlasts the unpairing of its console. */
export function useFollowsConsoles(): boolean {
  const enabled = holdsAny(useSessionIfAny()?.grants ?? [], LIVE_ROLES);
  const usedLately = useApi(listConsoles, {}, { enabled }).data?.usedLately ?? false;
  const paired = useConsoles().length > 0;
  return enabled && (paired || usedLately);
}

export function useConsolePlays(): UseQueryResult<ConsolePlay[]> {
  return useQuery({
    ...queryFor(listConsolePlays, {}),
    enabled: useFollowsConsoles(),
    retry: false,
    refetchInterval: ({ state: { data = [] } }) =>
      data.some(({ alert }) => isGoingOut(alert.state) || owesEom(alert.state)) && WATCH_MS,
  });
}
