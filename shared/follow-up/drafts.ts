import { senderOf } from '@shared/accounts/agency';
import { areaWhere, lowers, onChannels, type Fate } from '@shared/alert/account';
import { outside, overlap } from '@shared/alert/area';
import { channelsOf, type Channel } from '@shared/alert/channel';
import { stateOn } from '@shared/alert/channel-state';
import { mayHaveGoneOut } from '@shared/alert/delivery';
import { followUpKindSchema, type Draft, type FollowUpKind } from '@shared/alert/draft';
import { partFor } from '@shared/alert/draft-part';
import { retracts } from '@shared/alert/kind';
import { wentOutWhole } from '@shared/alert/life-cycle';
import { isStray } from '@shared/geography/locate';
import { addLocations } from '@shared/geography/selection';
import { fail, succeed, type Result } from '@shared/result';
import { isTestEvent } from '@shared/same/event-codes';
import { roundUpPeriod, VALID_PERIODS_MINUTES } from '@shared/same/period';
import { areaAlreadyEnded, areaLeftFor, readyWording, type Earlier, type Facts } from './wording';

/** Wider than the header's minute, since a draft is read for a while before it is sent. */
const RECENT_MS = 120_000;

/**
 * The channels that a follow-up goes to. A warning goes to all of its alert's, and a retraction to those that may have
 * had the alert, since it would only alarm the rest.
 */
export function channelsOwed({ plan }: Facts, earlier: Earlier, kind: FollowUpKind): Channel[] {
  const { draft } = earlier;
  const onFeed = kind === 'correction' && earlier.deliveries.some(({ route }) => route === 'feed');
  return channelsOf(draft).filter((channel) => {
    if (channel === 'eas' && kind === 'all-clear' && plan.events[draft.event]?.neverTerminated) return false;
    return !retracts(kind) || stateOn(earlier, channel).status !== 'lapsed' || (channel === 'eas' && onFeed);
  });
}

/** Why this kind of follow-up can never be sent for this alert, if there is a reason. */
export function whyNever(facts: Facts, earlier: Earlier, kind: FollowUpKind): string | undefined {
  const { draft, account } = earlier;
  if (isTestEvent(draft.event)) return 'A test has no follow-up.';
  if (!mayHaveGoneOut(earlier)) return 'The alert that this follows up was never played.';
  if (channelsOwed(facts, earlier, 'correction').length === 0) return 'The alert that this follows up reached nobody.';
  if (kind === 'correction') return undefined;
  if (channelsOf(draft).every((channel) => stateOn(earlier, channel).status === 'lapsed')) {
    return 'The alert that this follows up was never played, so it can only be corrected.';
  }
  if (account.says !== 'warning') return 'An all clear or a correction can only be corrected.';
  if (channelsOwed(facts, earlier, kind).length === 0) {
    return `The plan sends no all clear over EAS for ${draft.event}. Tell stations another way.`;
  }
  return undefined;
}

/** What has become of the emergency's unexpired warnings, on the channels that a retraction went to. */
function fatesOfWarnings({ now, alerts }: Facts, { account: { emergency }, draft }: Earlier): Fate[] {
  return alerts
    .filter(({ account }) => account.emergency === emergency && account.says === 'warning')
    .filter(({ expiresAt }) => new Date(expiresAt) > now)
    .flatMap((warning) => onChannels(warning, channelsOf(draft)).account.fates);
}

/** If an emergency's first alert was false, so were the updates that reached anyone. */
export function falseWith({ alerts }: Facts, { id }: Earlier, kind: FollowUpKind): Earlier[] {
  const updates = alerts.filter(({ account, draft }) => account.emergency === id && draft.follows?.kind === 'update');
  return kind === 'correction' ? updates.filter(mayHaveGoneOut) : [];
}

/** The area, and that of each update which one correction can reach too, since it went to the same channels and shapes. */
function withUpdates(
  facts: Facts,
  earlier: Earlier,
  kind: FollowUpKind,
  areaOf: (alert: Earlier) => string[],
): string[] {
  const audience = ({ draft }: Earlier): string => JSON.stringify([channelsOf(draft), draft.shapes ?? []]);
  return falseWith(facts, earlier, kind)
    .filter((update) => audience(update) === audience(earlier))
    .reduce((area, update) => addLocations(facts.plan.geography, area, areaOf(update)), areaOf(earlier));
}

/** All that the follow-up can speak of. */
export function areaFollowed(facts: Facts, earlier: Earlier, kind: FollowUpKind): string[] {
  return withUpdates(facts, earlier, kind, ({ draft }) => draft.locations);
}

/**
 * Where the server's words for a follow-up can be true. To correct a retraction is to say that its alert stands, which is
 * so only where a warning has yet to expire, and no other retraction has the last word.
 */
export function areaOpenTo(facts: Facts, earlier: Earlier, kind: FollowUpKind): string[] {
  const locations = areaFollowed(facts, earlier, kind);
  if (!lowers(earlier.account.says)) return locations;
  const { geography } = facts.plan;
  const open = fatesOfWarnings(facts, earlier).filter(
    (fate) => (fate.kind !== 'ended' && fate.kind !== 'false') || fate.by?.id === earlier.id,
  );
  return overlap(
    geography,
    locations,
    open.flatMap((fate) => fate.locations),
  );
}

/** Why it can be sent no longer. A retraction can always be sent once more, in case it was not heard. */
export function whyTooLate(facts: Facts, earlier: Earlier, kind: FollowUpKind): string | undefined {
  if (lowers(earlier.account.says)) {
    if (areaOpenTo(facts, earlier, kind).length > 0) return undefined;
    const unexpired = fatesOfWarnings(facts, earlier).flatMap(({ locations }) => locations);
    return overlap(facts.plan.geography, earlier.draft.locations, unexpired).length > 0
      ? 'Another all clear or correction has taken the alert back. If the alert does stand, correct that one.'
      : 'The alert has since expired, so it cannot be said to stand.';
  }
  if (kind === 'correction' || areaLeftFor(earlier, kind).length > 0) return undefined;
  const since = 'The alert that this follows up has since';
  if (areaWhere(earlier, 'updated').length > 0) return `${since} been updated. Follow up the update, under In force.`;
  if (areaWhere(earlier, 'ended').length === 0) return `${since} been corrected as false.`;
  return kind === 'all-clear' ? undefined : `${since} had an all clear.`;
}

/** The follow-ups to offer for an alert, the most urgent last. */
export function followUpKinds(facts: Facts, earlier: Earlier): FollowUpKind[] {
  const needed = earlier.account.fates.some(({ kind, by }) => kind !== 'ended' || !by || !wentOutWhole(by.state));
  return followUpKindSchema.options
    .filter((kind) => !whyNever(facts, earlier, kind) && !whyTooLate(facts, earlier, kind))
    .filter((kind) => kind !== 'all-clear' || needed);
}

/**
 * Decoders drop a header that they already hold (47 CFR 11.33(a)(10)). A retraction has the same code and area as its
 * alert, and may share its minute, so it takes the shortest period that no recent header has, and never has to wait.
 */
function unusedPeriod({ alerts, now }: Facts, { draft }: Earlier): number {
  const recent = alerts.filter(({ issuedAt }) => now.getTime() - Date.parse(issuedAt) < RECENT_MS);
  const alike = recent.map((alert) => alert.draft).filter(({ event }) => event === draft.event);
  const used = new Set([draft, ...alike].map(({ durationMinutes }) => durationMinutes));
  return VALID_PERIODS_MINUTES.find((minutes) => !used.has(minutes)) ?? draft.durationMinutes;
}

export function readyPeriod(facts: Facts, earlier: Earlier, kind: FollowUpKind): number {
  if (retracts(kind)) return unusedPeriod(facts, earlier);
  return roundUpPeriod((Date.parse(earlier.expiresAt) - facts.now.getTime()) / 60_000);
}

/** Where the alert still needs this follow-up, or else all that is open to it. */
export function readyArea(facts: Facts, earlier: Earlier, kind: FollowUpKind): string[] {
  const locations = areaOpenTo(facts, earlier, kind);
  const needing = withUpdates(facts, earlier, kind, (alert) => areaLeftFor(alert, kind));
  const left = overlap(facts.plan.geography, locations, needing);
  // One message cannot say both that the alert stands and that it is over. Those who are in danger are told first.
  const unended = outside(facts.plan.geography, left, areaAlreadyEnded(facts, earlier, left));
  return [unended, left].find((area) => area.length > 0) ?? locations;
}

/** A follow-up, ready worded, with its alert's code. Criteria are attested afresh, and no recording carries over. */
export function followUpDraft(facts: Facts, earlier: Earlier, kind: FollowUpKind): Result<Omit<Draft, 'id'>> {
  const fault = whyNever(facts, earlier, kind) ?? whyTooLate(facts, earlier, kind);
  if (fault) return fail(fault);
  const { mode, event, directedBy } = earlier.draft;
  const locations = readyArea(facts, earlier, kind);
  const kept = earlier.draft.shapes?.filter((shape) => !isStray(facts.plan.geography, locations, shape));
  const shapes = kept?.length ? kept : undefined;
  const whole: Draft = {
    ...senderOf(earlier.draft),
    ...{ mode, event, locations, shapes, directedBy },
    ...readyWording(facts, earlier, kind, locations),
    durationMinutes: readyPeriod(facts, earlier, kind),
    ...(!retracts(kind) && earlier.draft.pronunciations && { pronunciations: earlier.draft.pronunciations }),
    attested: [],
    follows: { alertId: earlier.id, kind },
  };
  return succeed(partFor(whole, channelsOwed(facts, earlier, kind)));
}
