import type { Accounted, Sent } from '@shared/alert/account';
import type { Channel } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import type { Town } from '@shared/geography/gazetteer';
import type { Reach } from '@shared/ipaws/reach';
import type { Authority } from '@shared/plans/authority';
import type { Plan } from '@shared/plans/plan';
import type { Standing } from '@shared/plans/standing';

/** An alert of this plan whose valid period may still be running. */
export type InForce = Accounted<Sent & { headers: readonly string[] }>;

/** What came of holding a draft's claim to follow an alert against the facts. */
export interface FollowUpCheck {
  /** True only where the server would have written the draft. */
  ready: boolean;
  findings: Finding[];
}

/** All that a rule may look at. */
export interface Case {
  plan: Plan;
  draft: Draft;
  /** The one of the draft's channels that is being judged. */
  channel: Channel;
  authority: Authority;
  standing: Standing;
  issuedAt: Date;
  towns: readonly Town[];
  /** Unexpired, and of the draft's own mode. */
  inForce: readonly InForce[];
  /** True for an all clear or a correction that the server would have written. */
  readyRetraction: boolean;
  /** The agency's channels and IPAWS account. Missing in Practice, and on the command line. */
  reach: Reach | undefined;
}

export type Rule = (subject: Case) => Iterable<Finding>;
