import { getPlan } from '@shared/api/plans';
import { describeLocation } from '@shared/geography/location';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

export type PlaceName = (location: string) => string;

/** What is heard is worth showing even without the server, and so without the names of counties. */
export function usePlaceName(): PlaceName {
  const plan = useApi(getPlan, { params: { id: useSession().agency.plan } }).data;
  return (location) => (plan ? describeLocation(plan.geography, location) : location);
}
