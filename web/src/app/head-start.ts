import { getPlan } from '@shared/api/plans';
import { getSession } from '@shared/api/session';
import { outlinesQuery, SURFACE_QUERY } from '@web/components/map/map-queries';
import { queryClient, queryFor } from '@web/state/api';

async function fetchOwnPlan(): Promise<void> {
  const { session } = await queryClient.query(queryFor(getSession, {}));
  if (!session) return;
  const { geography } = await queryClient.query(queryFor(getPlan, { params: { id: session.agency.plan } }));
  await queryClient.query(outlinesQuery(geography.fips));
}

/**
 * Fetches what the composer needs without waiting for each layer of the page to render and ask. A failure is left for
 * that layer to meet again and show.
 */
export function getHeadStart(): void {
  void Promise.allSettled([fetchOwnPlan(), queryClient.query(SURFACE_QUERY)]);
}
