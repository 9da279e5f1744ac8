import { listConsoles } from '@shared/api/consoles';
import { getPlan } from '@shared/api/plans';
import { getSession } from '@shared/api/session';
import { outlinesQuery, TYPEFACE_QUERY } from '@web/components/map/map-queries';
import { queryClient, queryFor } from '@web/state/api';
import { refreshDevices } from '@web/state/sound/devices';

const MAX_WAIT_MS = 300;

/** Whether a browser with no encoder is told that it cannot send depends on this. */
async function fetchConsoles(): Promise<void> {
  const { session } = await queryClient.query(queryFor(getSession, {}));
  if (session?.grants.length) await queryClient.query(queryFor(listConsoles, {}));
}

async function fetchOwnPlan(): Promise<void> {
  const { session } = await queryClient.query(queryFor(getSession, {}));
  if (!session) return;
  const { geography } = await queryClient.query(queryFor(getPlan, { params: { id: session.agency.plan } }));
  await queryClient.query(outlinesQuery(geography.fips));
}

/**
 * Fetches what the composer needs without waiting for each layer of the page to render and ask. It resolves when all is
 * there, so that the page is drawn once and not three times, or soon anyway. A failure is left for its layer to meet again.
 */
export function getHeadStart(): Promise<unknown> {
  return Promise.race([
    // A notice about the sound devices that came after the first frame would move the map under the pointer.
    Promise.allSettled([refreshDevices(), fetchOwnPlan(), fetchConsoles(), queryClient.query(TYPEFACE_QUERY)]),
    new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MS)),
  ]);
}
