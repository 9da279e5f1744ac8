import type { Draft, Sender } from '@shared/alert/draft';
import { describeLocation } from '@shared/geography/location';
import type { Attention } from '@shared/same/attention';
import { describeHeader } from '@shared/same/describe-header';
import { formatHeaderParts, MAX_LOCATIONS, type HeaderFields } from '@shared/same/header';
import { fixedStationIds, senderTimeZone } from './choices';
import { messageParts } from './message';
import type { Plan } from './plan';
import { findAuthority } from './standing';

/** 47 CFR 11.32(a)(9)(iv). The "8 to 25 seconds" of the older plans is outdated. */
const TWO_TONE_SECONDS = 8;
const WEATHER_TONE_SECONDS = 10;

/** The id as a header carries it, so that "wxyz-fm" and "WXYZ/FM" compare equal. */
export function asSent(stationId: string): string {
  return stationId.toUpperCase().replaceAll('-', '/');
}

/** The plan's id where it fixes one, and otherwise the sender's. Empty where the sender has yet to choose. */
export function stationIdOf(plan: Plan, sender: Sender): string {
  const fixed = fixedStationIds(plan, sender);
  const given = sender.stationId ?? '';
  if (fixed.length === 0) return given.toUpperCase();
  return fixed.find((id) => fixed.length === 1 || asSent(id) === asSent(given)) ?? '';
}

/** Every header is built from this, and so nothing but a live draft can carry a code other than DMO. */
export function headerFields(plan: Plan, draft: Draft, issuedAt: Date): HeaderFields {
  return {
    originator: findAuthority(plan, draft.authority)?.originator ?? 'CIV',
    event: draft.mode === 'live' ? draft.event : 'DMO',
    locations: [...new Set(draft.locations)],
    durationMinutes: draft.durationMinutes,
    issuedAt,
    stationId: stationIdOf(plan, draft),
  };
}

/** What a station makes of the first header for its TV crawl. One that has the CAP puts the message after it. */
export function crawlSentence(plan: Plan, draft: Draft, issuedAt: Date): string {
  const fields = headerFields(plan, { ...draft, locations: draft.locations.slice(0, MAX_LOCATIONS) }, issuedAt);
  const placeName = (code: string): string => describeLocation(plan.geography, code);
  return describeHeader(formatHeaderParts(fields), { placeName, now: issuedAt, timeZone: senderTimeZone(plan, draft) });
}

/** The attention signal and the voice go together or not at all. */
export function attentionFor(plan: Plan, draft: Draft): Attention | undefined {
  if (!messageParts(plan, draft)) return undefined;
  const authority = findAuthority(plan, draft.authority);
  if (authority?.originator !== 'WXR') return { tone: 'two-tone', seconds: TWO_TONE_SECONDS };
  const weekly = draft.event === 'RWT' ? authority.weeklyTest?.attentionSeconds : undefined;
  return { tone: 'weather', seconds: weekly ?? WEATHER_TONE_SECONDS };
}

export function voiceLimitSeconds(plan: Plan): number {
  return plan.voice.maxSeconds;
}
