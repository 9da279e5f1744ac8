import { getPlan } from '@shared/api/plans';
import { sendsItself } from '@shared/plans/sends-itself';
import { useApi } from '@web/state/api';
import { useSession } from '@web/state/session';

/** False where the plan has the agency ask another for every alert to stations, so that no encoder is missed. */
export function useSendsItself(): boolean {
  const { agency } = useSession();
  const plan = useApi(getPlan, { params: { id: agency.plan } }).data;
  return plan === undefined || sendsItself(plan, agency);
}
