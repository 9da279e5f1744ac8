import { useQuery } from '@tanstack/react-query';
import type { Draft, Mode } from '@shared/alert/draft';
import { listAlertsInForce, type AlertInForce } from '@shared/api/alerts';
import { getReach } from '@shared/api/ipaws';
import { judgeFollowUp, type Judgement } from '@shared/follow-up/judge';
import type { Town } from '@shared/geography/gazetteer';
import type { Reach } from '@shared/ipaws/reach';
import type { Plan } from '@shared/plans/plan';
import { gazetteerQuery } from '@web/components/map/map-queries';
import { useApi } from './api';
import { useNow } from './now';
import { useSession } from './session';

const NONE: AlertInForce[] = [];

/** The plan's unexpired alerts with the server's account of each, and the one named even if it has expired. */
export function useAlertsInForce(mode: Mode, plan: string, alertId?: string): AlertInForce[] | undefined {
  const unexpired = useApi(listAlertsInForce, { query: { mode, plan } }).data;
  const lacking = alertId !== undefined && unexpired?.every(({ id }) => id !== alertId) === true;
  const withNamed = useApi(listAlertsInForce, { query: { mode, plan, alertId } }, { enabled: lacking }).data;
  return lacking ? withNamed : unexpired;
}

interface Moment {
  now: Date;
  towns: Town[] | undefined;
  inForce: AlertInForce[];
  followUp: Judgement | undefined;
  reach: Reach | undefined;
}

/** What `check` judges a draft by, as the server will at its release. */
export function useMoment(plan: Plan, draft: Draft): Moment {
  const { agency } = useSession();
  const now = useNow(60_000);
  const towns = useQuery(gazetteerQuery(plan.state)).data?.towns;
  const alerts = useAlertsInForce(draft.mode, plan.id, draft.follows?.alertId);
  return {
    now,
    towns,
    reach: useApi(getReach, {}).data,
    inForce: alerts ?? NONE,
    followUp: alerts && judgeFollowUp({ plan, now, alerts }, agency.id, draft),
  };
}
