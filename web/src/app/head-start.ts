import { getPlan } from '@shared/api/plans';
import { getSession } from '@shared/api/session';
import { outlinesQuery, SURFACE_QUERY } from '@web/components/map/map-queries';
import { queryClient, queryFor } from '@web/state/api';

/**
 * Fetches what the composer needs without waiting for each layer of the page to render and ask. A failure is left for
 * that layer to meet again and show.
 */
export async function getHeadStart(): Promise<void> {
  const { session } = await queryClient.query(queryFor(getSession, {}));
  if (!session) return;
  const plan = queryClient.query(queryFor(getPlan, { params: { id: session.agency.plan } }));
  const outlines = plan.then(({ geography }) => queryClient.query(outlinesQuery(geography.fips)));
  await Promise.all([outlines, queryClient.query(SURFACE_QUERY)]);
}
