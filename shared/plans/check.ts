import { CHANNELS, channelsOf, type Channel } from '@shared/alert/channel';
import type { Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import { retracts } from '@shared/alert/kind';
import type { Town } from '@shared/geography/gazetteer';
import type { Reach } from '@shared/ipaws/reach';
import { buildHeaders, withoutStationId, type Header } from '@shared/same/header';
import { listAny } from '@shared/text/words';
import { error, federal, warning } from './cite';
import type { Plan } from './plan';
import {
  allClearIsPermitted,
  criteriaAreAttested,
  criteriaAreRecalled,
  eventCaution,
  eventIsKnown,
  eventIsListed,
} from './rules/event';
import {
  locationsAreCompact,
  locationsAreHeard,
  locationsAreInReach,
  locationsExist,
  shapesAreSound,
  testCoversItsArea,
} from './rules/locations';
import {
  handlingSuitsEvent,
  phonesExpireInADay,
  phonesHaveAShape,
  phoneTextFits,
  phoneTextIsWritten,
  shapesMatchCounties,
} from './rules/phones';
import { accountPermits, channelHasARoute } from './rules/reach';
import type { FollowUpCheck, InForce, Rule } from './rules/rule';
import {
  agencyMaySend,
  countyIsKnown,
  directionIsRecorded,
  statePlanIsChecked,
  stationIdIsValid,
} from './rules/sender';
import {
  alertIsNotARepeat,
  monthlyTestIsOnSchedule,
  periodFitsAHeader,
  periodIsValid,
  weeklyTestIsOnSchedule,
} from './rules/timing';
import { weatherRadioHasWords, weatherRadioTakesArea } from './rules/weather-radio';
import { crawlFits, messageIsWritten, monthlyTestFollowsScript, voiceFits } from './rules/wording';
import { placeholdersAreFilled } from './rules/words/blanks';
import { textsAreInTheirLanguage } from './rules/words/language';
import { placesMatchArea } from './rules/words/places';
import { evacuationIsImmediate, wordingMatchesPurpose } from './rules/words/purpose';
import { timesMatchPeriod } from './rules/words/times';
import { headerFields } from './signal';
import { findAuthority, standingOf } from './standing';

const MINUTE_MS = 60_000;

/** The words against the rest of the alert. */
const WORD_RULES: readonly Rule[] = [
  placeholdersAreFilled,
  wordingMatchesPurpose,
  evacuationIsImmediate,
  timesMatchPeriod,
  placesMatchArea,
  textsAreInTheirLanguage,
];

const STATION_RULES: readonly Rule[] = [
  eventIsKnown,
  eventIsListed,
  statePlanIsChecked,
  agencyMaySend,
  directionIsRecorded,
  countyIsKnown,
  stationIdIsValid,
  eventCaution,
  criteriaAreAttested,
  allClearIsPermitted,
  locationsExist,
  locationsAreInReach,
  locationsAreHeard,
  locationsAreCompact,
  shapesAreSound,
  testCoversItsArea,
  periodIsValid,
  monthlyTestIsOnSchedule,
  weeklyTestIsOnSchedule,
  alertIsNotARepeat,
  messageIsWritten,
  ...WORD_RULES,
  voiceFits,
  crawlFits,
  monthlyTestFollowsScript,
  channelHasARoute,
  accountPermits,
];

/** The state plan governs stations. These hold for an alert to anyone. */
const FORM_RULES: readonly Rule[] = [
  eventIsKnown,
  channelHasARoute,
  accountPermits,
  criteriaAreRecalled,
  locationsExist,
  shapesAreSound,
  alertIsNotARepeat,
  ...WORD_RULES,
];

const RULES: Record<Channel, readonly Rule[]> = {
  eas: STATION_RULES,
  phones: [
    ...FORM_RULES,
    handlingSuitsEvent,
    phonesHaveAShape,
    shapesMatchCounties,
    phonesExpireInADay,
    phoneTextIsWritten,
    phoneTextFits,
  ],
  'weather-radio': [...FORM_RULES, weatherRadioTakesArea, periodFitsAHeader, weatherRadioHasWords],
};

const WORST_FIRST = ['refused', 'request', 'allowed'] as const;
export type Verdict = (typeof WORST_FIRST)[number];

export interface Check {
  /** The worst of `channels`. */
  verdict: Verdict;
  /** A verdict for each of the draft's. */
  channels: Partial<Record<Channel, Verdict>>;
  /** The authorities that can take a request for this code. Set even while something else is at fault. */
  via: string[];
  /** Empty unless allowed, and for stations. */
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
  /** The state's. Without them, only the counties that the words name are held against the area. */
  towns?: readonly Town[] | undefined;
  /** Without this, a follow-up meets every rule that a new alert meets. */
  followUp?: FollowUpCheck;
  /** The agency's channels and permissions. Without this, an alert to phones or weather radio is judged by its form. */
  reach?: Reach | undefined;
}

export function refusedFor(draft: Draft, finding: Finding): Check {
  const channels = Object.fromEntries(channelsOf(draft).map((channel) => [channel, 'refused' as const]));
  return { verdict: 'refused', channels, via: [], headers: [], findings: [finding] };
}

/** The channels that the agency sends to itself. None while anything is refused, since no channel is dropped silently. */
export function channelsToSend({ verdict, channels }: Check): Channel[] {
  return verdict === 'refused' ? [] : CHANNELS.filter((channel) => channels[channel] === 'allowed');
}

function isError({ level }: Finding): boolean {
  return level === 'error';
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
    return refusedFor(
      draft,
      error('plan', `This draft is for plan "${draft.plan}". Set it to "${plan.id}".`, wholePlan),
    );
  }
  const authority = findAuthority(plan, draft.authority);
  if (!authority) {
    const known = listAny(plan.authorities.map(({ id }) => id));
    return refusedFor(
      draft,
      error('authority', `The plan has no authority "${draft.authority}". Use ${known}.`, wholePlan),
    );
  }
  if (channelsOf(draft).length === 0) {
    return refusedFor(
      draft,
      error('channels', 'Choose who gets this alert.', { source: 'An alert needs an audience' }),
    );
  }

  const issuedAt = draft.issuedAt === undefined ? moment.now : new Date(draft.issuedAt);
  const inForce = (moment.inForce ?? []).filter(
    (alert) => alert.draft.mode === draft.mode && new Date(alert.expiresAt) > issuedAt,
  );
  const standing = standingOf(plan, authority, draft);
  const { ready = false, findings: ofFollowUp = [] } = moment.followUp ?? {};
  const readyRetraction = ready && retracts(draft.follows?.kind);
  const reach = draft.mode === 'live' ? moment.reach : undefined;
  const subject = { plan, draft, authority, standing, issuedAt, inForce, readyRetraction, reach };

  const { towns = [] } = moment;
  const channels: Check['channels'] = {};
  const found = new Map<string, Finding>();
  for (const channel of channelsOf(draft)) {
    const own = [...ofFollowUp, ...RULES[channel].flatMap((rule) => [...rule({ ...subject, channel, towns })])];
    channels[channel] = own.some(isError) ? 'refused' : channel === 'eas' ? standing.kind : 'allowed';
    for (const finding of own) found.set(`${finding.field} ${finding.message}`, finding);
  }
  const all = [...found.values()];
  const findings = [...all.filter(isError), ...all.filter((finding) => !isError(finding))];

  const via = channels.eas && standing.kind === 'request' ? standing.via : [];
  const verdict = WORST_FIRST.find((each) => Object.values(channels).includes(each)) ?? 'refused';
  const judged = { verdict, channels, via, findings };
  if (verdict !== 'allowed' || !channels.eas) return { ...judged, headers: [] };

  const headers = buildHeaders(headerFields(plan, draft, issuedAt));
  if (!isDuplicate(headers, inForce)) return { ...judged, headers };
  const notBefore = new Date((Math.floor(issuedAt.getTime() / MINUTE_MS) + 1) * MINUTE_MS).toISOString();
  const message = 'The same header went out this minute, and decoders would drop it. This waits for the next minute.';
  findings.push(warning('issuedAt', message, federal('11.33(a)(10)')));
  return { ...judged, headers, notBefore };
}
