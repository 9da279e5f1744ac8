import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import type { FollowUp } from '@shared/alert/standing';
import type { Authority } from '@shared/plans/authority';
import type { Plan } from '@shared/plans/plan';
import type { Standing } from '@shared/plans/standing';

/** An alert of this plan whose valid period may still be running. */
export interface InForce {
  id?: string;
  headers: readonly string[];
  draft: Draft;
  expiresAt: string;
}

/** All that a rule may look at. */
export interface Case {
  plan: Plan;
  draft: Draft;
  authority: Authority;
  standing: Standing;
  issuedAt: Date;
  /** Unexpired, and of the draft's own mode. */
  inForce: readonly InForce[];
  followUps: readonly FollowUp[];
}

export type Rule = (subject: Case) => Iterable<Finding>;
