import type { Accounted } from '@shared/alert/account';
import type { Alert } from '@shared/alert/alert';
import type { Draft } from '@shared/alert/draft';
import { judgeFollowUp, type Judgement } from '@shared/follow-up/judge';
import type { Town } from '@shared/geography/gazetteer';
import { findGazetteer } from '@shared/geography/gazetteers';
import type { Reach } from '@shared/ipaws/reach';
import type { Plan } from '@shared/plans/plan';
import type { Caller } from '@server/accounts/caller';
import { alertsInForce } from '@server/alerts/history';
import type { Store } from '@server/database/store';
import { readReach } from '@server/ipaws-account/reach';

export interface Moment {
  now: Date;
  towns: Town[];
  inForce: Accounted<Alert>[];
  followUp: Judgement | undefined;
  reach: Reach;
}

/** All that the server holds for `check` to judge a draft by. */
export async function momentFor(store: Store, { agency }: Caller, plan: Plan, draft: Draft): Promise<Moment> {
  // A header holds no seconds, and CAP none of their fractions.
  const now = new Date(Math.floor(store.now().getTime() / 1000) * 1000);
  const scope = { mode: draft.mode, plan: plan.id, agencyId: agency.id, alertId: draft.follows?.alertId };
  const inForce = await alertsInForce(store, scope);
  const followUp = judgeFollowUp({ plan, now, alerts: inForce }, agency.id, draft);
  const { towns } = findGazetteer(plan.state);
  return { now, towns, inForce, followUp, reach: await readReach(store, agency.id) };
}
