import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import { retracts } from '@shared/alert/kind';
import { buildHeaders, withoutStationId, type Header } from '@shared/same/header';
import { listAny } from '@shared/text/words';
import { error, federal, warning } from './cite';
import type { Plan } from './plan';
import { allClearIsPermitted, criteriaAreAttested, eventCaution, eventIsListed } from './rules/event';
import {
  locationsAreCompact,
  locationsAreInReach,
  locationsExist,
  shapesAreSound,
  testCoversItsArea,
} from './rules/locations';
import type { FollowUpCheck, InForce, Rule } from './rules/rule';
import { agencyMaySend, countyIsKnown, directionIsRecorded, stationIdIsValid } from './rules/sender';
import { alertIsNotARepeat, monthlyTestIsOnSchedule, periodIsValid, weeklyTestIsOnSchedule } from './rules/timing';
import {
  crawlFits,
  messageIsWritten,
  monthlyTestFollowsScript,
  placeholdersAreFilled,
  voiceFits,
  wordingMatchesPurpose,
} from './rules/wording';
import { headerFields } from './signal';
import { findAuthority, standingOf } from './standing';

const MINUTE_MS = 60_000;

const RULES: readonly Rule[] = [
  eventIsListed,
  agencyMaySend,
  directionIsRecorded,
  countyIsKnown,
  stationIdIsValid,
  eventCaution,
  criteriaAreAttested,
  allClearIsPermitted,
  locationsExist,
  locationsAreInReach,
  locationsAreCompact,
  shapesAreSound,
  testCoversItsArea,
  periodIsValid,
  monthlyTestIsOnSchedule,
  weeklyTestIsOnSchedule,
  alertIsNotARepeat,
  messageIsWritten,
  placeholdersAreFilled,
  wordingMatchesPurpose,
  voiceFits,
  crawlFits,
  monthlyTestFollowsScript,
];

export interface Check {
  verdict: 'allowed' | 'request' | 'refused';
  /** The authorities that can take a request for this code. Set even while something else is at fault. */
  via: string[];
  /** Empty unless allowed. */
  headers: Header[];
  /** Errors first. */
  findings: Finding[];
  /** Set where an identical header is in force: release must wait until then. */
  notBefore?: string;
}

interface Moment {
  /** The issue time, unless the draft has its own. */
  now: Date;
  inForce?: readonly InForce[];
  /** Without this, a follow-up meets every rule that a new alert meets. */
  followUp?: FollowUpCheck;
}

export function refusedFor(finding: Finding): Check {
  return { verdict: 'refused', via: [], headers: [], findings: [finding] };
}

function isDuplicate(headers: readonly Header[], inForce: readonly InForce[]): boolean {
  const played = inForce.filter(({ state }) => state.status !== 'lapsed');
  const heard = new Set(played.flatMap((alert) => alert.headers.map(withoutStationId)));
  return headers.some((header) => heard.has(withoutStationId(header)));
}

/** Judges a draft, finished or not, against its plan and the federal rules. */
export function check(plan: Plan, draft: Draft, moment: Moment): Check {
  const wholePlan = { source: `${plan.citeAs}, ${plan.edition}`, anchor: 'authorities' };
  if (draft.plan !== plan.id) {
    return refusedFor(error('plan', `This draft is for plan "${draft.plan}". Set it to "${plan.id}".`, wholePlan));
  }
  const authority = findAuthority(plan, draft.authority);
  if (!authority) {
    const known = listAny(plan.authorities.map(({ id }) => id));
    return refusedFor(error('authority', `The plan has no authority "${draft.authority}". Use ${known}.`, wholePlan));
  }

  const issuedAt = draft.issuedAt === undefined ? moment.now : new Date(draft.issuedAt);
  const inForce = (moment.inForce ?? []).filter(
    (alert) => alert.draft.mode === draft.mode && new Date(alert.expiresAt) > issuedAt,
  );
  const standing = standingOf(plan, authority, draft);
  const { ready = false, findings: ofFollowUp = [] } = moment.followUp ?? {};
  const readyRetraction = ready && retracts(draft.follows?.kind);
  const subject = { plan, draft, authority, standing, issuedAt, inForce, readyRetraction };
  const found = [...ofFollowUp, ...RULES.flatMap((rule) => [...rule(subject)])];
  const errors = found.filter(({ level }) => level === 'error');
  const findings = [...errors, ...found.filter(({ level }) => level === 'warning')];

  const via = standing.kind === 'request' ? standing.via : [];
  const verdict = errors.length > 0 ? 'refused' : standing.kind;
  if (verdict !== 'allowed') return { verdict, via, headers: [], findings };

  const headers = buildHeaders(headerFields(plan, draft, issuedAt));
  if (!isDuplicate(headers, inForce)) return { verdict, via, headers, findings };
  const notBefore = new Date((Math.floor(issuedAt.getTime() / MINUTE_MS) + 1) * MINUTE_MS).toISOString();
  const message = 'The same header went out this minute, and decoders would drop it. This waits for the next minute.';
  findings.push(warning('issuedAt', message, federal('11.33(a)(10)')));
  return { verdict, via, headers, findings, notBefore };
}
