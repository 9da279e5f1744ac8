import { areaWhere, lowers, onChannels } from '@shared/alert/account';
import { outside, overlap } from '@shared/alert/area';
import { channelsOf, describeChannels, goesTo } from '@shared/alert/channel';
import type { Draft, FollowUpKind } from '@shared/alert/draft';
import { alertsEveryPhone } from '@shared/alert/draft-part';
import type { Finding } from '@shared/alert/finding';
import { describeAlertKind, retracts } from '@shared/alert/kind';
import { handlingOf, phoneTexts } from '@shared/alert/phone';
import { describeSomeLocations } from '@shared/geography/location';
import { senderTimeZone } from '@shared/plans/choices';
import { error, warning } from '@shared/plans/cite';
import type { FollowUpCheck } from '@shared/plans/rules/rule';
import { describeTime } from '@shared/same/describe-header';
import { eventName } from '@shared/same/event-codes';
import { bareWords, listAll } from '@shared/text/words';
import { nobodyIsLeftOut } from './audience';
import { areaFollowed, areaOpenTo, readyArea, readyPeriod, whyNever, whyTooLate } from './drafts';
import {
  areaAlreadyEnded,
  othersInForce,
  readyWording,
  retractionSays,
  type Earlier,
  type Facts,
  type Wording,
} from './wording';

/** A retraction lifts rules until this long after its emergency's warnings have run out. */
const PROMPT_RETRACTION_MS = 3_600_000;
/** A draft that is read for a while keeps its period, though the server would by then write the next shorter. */
const PERIOD_SLACK_MINUTES = 30;

const FITS = { source: 'A follow-up must fit its alert' };
const STILL_APPLIES = { source: 'A retraction must say what still applies' };
/** The button that drops a draft's claim, which a finding names where that is a way on. */
export const KEEP_APART = 'Keep as a separate alert';
const WAY_ON = `To send these words as a new alert, choose "${KEEP_APART}".`;

export interface Judgement extends FollowUpCheck {
  /** True where it is at fault only for what has been sent, or has expired, since it was begun. */
  overtaken: boolean;
  /** The server's words for the draft's area, where a retraction has others. */
  reword?: Wording;
}

interface Following {
  facts: Facts;
  earlier: Earlier;
  kind: FollowUpKind;
  draft: Draft;
}

const spaced = (text = ''): string => text.replace(/\s+/g, ' ').trim();

/** To the letter, since whatever a looser match forgave could be made to say something. The Spanish may be left out. */
function isWordedAs(draft: Draft, wording: Wording): boolean {
  const [given, ready] = [phoneTexts(draft), phoneTexts(wording)];
  const onPhones =
    given.short === ready.short &&
    given.long === ready.long &&
    ['', ready.spanishShort].includes(given.spanishShort) &&
    ['', ready.spanishLong].includes(given.spanishLong) &&
    handlingOf(draft) === handlingOf({ event: draft.event, phone: wording.phone });
  const readOut =
    spaced(draft.message) === spaced(wording.message) &&
    ['', spaced(wording.spanishMessage)].includes(spaced(draft.spanishMessage));
  return channelsOf(draft).every((channel) => (channel === 'phones' ? onPhones : readOut));
}

function whyUnfit({ facts, earlier, kind, draft }: Following): string | undefined {
  const never = whyNever(facts, earlier, kind);
  if (never) return never;
  const { event } = earlier.draft;
  const locations = areaFollowed(facts, earlier, kind);
  if (draft.event !== event) return `A follow-up keeps its alert’s code, which is ${event} (${eventName(event)}).`;
  const strayed = draft.locations.length > 0 && overlap(facts.plan.geography, draft.locations, locations).length === 0;
  if (retracts(kind) && strayed)
    return `That alert was for ${describeSomeLocations(facts.plan.geography, locations)}, so this would take back nothing.`;
  if (retracts(kind) && !channelsOf(draft).some((channel) => goesTo(earlier.draft, channel)))
    return `That alert was for ${describeChannels(channelsOf(earlier.draft))}, so this would take back nothing.`;
  return undefined;
}

/** All but the words: nothing reaches further, lasts longer or sounds otherwise than the server's own draft would. */
function staysWithin({ facts, earlier, kind, draft }: Following): boolean {
  const shapes = new Set(earlier.draft.shapes?.map((shape) => JSON.stringify(shape)));
  const deadline = Date.parse(earlier.account.warnedUntil) + (retracts(kind) ? PROMPT_RETRACTION_MS : 0);
  return (
    outside(facts.plan.geography, draft.locations, areaOpenTo(facts, earlier, kind)).length === 0 &&
    channelsOf(draft).every((channel) => goesTo(earlier.draft, channel)) &&
    (!alertsEveryPhone(draft) || alertsEveryPhone(earlier.draft)) &&
    (draft.shapes ?? []).every((shape) => shapes.has(JSON.stringify(shape))) &&
    draft.durationMinutes <= readyPeriod(facts, earlier, kind) + PERIOD_SLACK_MINUTES &&
    draft.directedBy === earlier.draft.directedBy &&
    draft.recordingId === undefined &&
    draft.spanishRecordingId === undefined &&
    facts.now.getTime() < deadline
  );
}

function* warningGoesWhereItShould({ facts: { plan }, earlier, kind, draft }: Following): Iterable<Finding> {
  const heard = onChannels(earlier, channelsOf(draft));
  const named = (...fates: Parameters<typeof areaWhere>[1][]): string =>
    describeSomeLocations(plan.geography, overlap(plan.geography, draft.locations, areaWhere(heard, ...fates)));
  const [overtaken, cleared] = [named('updated', 'ended', 'false'), named('ended', 'false')];
  if (kind === 'repeat' && overtaken) {
    const message = `This alert has since been updated or taken back in ${overtaken}. Remove that from the repeat.`;
    yield error('locations', message, FITS);
  } else if (cleared) {
    yield warning('locations', `This alert has been taken back in ${cleared}. This warns people there again.`, FITS);
  }
}

/** An update says what has changed, but a repeat gives old words as if they were new. */
function* repeatIsStillCurrent({ facts: { plan, now }, earlier, kind }: Following): Iterable<Finding> {
  const expiry = new Date(earlier.expiresAt);
  if (kind !== 'repeat' || expiry > now) return;
  const when = describeTime(expiry, senderTimeZone(plan, earlier.draft));
  yield warning('follows', `This alert expired ${when}. Repeat it only if its words are still true.`, FITS);
}

function* alertStandsWhereItIsSaidTo({ facts, earlier, kind, draft }: Following): Iterable<Finding> {
  if (!lowers(earlier.account.says)) return;
  const { geography } = facts.plan;
  const beyond = describeSomeLocations(
    geography,
    outside(geography, draft.locations, areaOpenTo(facts, earlier, kind)),
  );
  if (!beyond) return;
  const message = `The alert was not sent to ${beyond}, or is over there for another reason. This tells people there that it stands.`;
  yield warning('locations', message, FITS);
}

function* endedAlertIsNotSaidToStand({ facts, earlier, kind, draft }: Following): Iterable<Finding> {
  if (lowers(retractionSays(facts, earlier, kind, draft.locations))) return;
  const ended = describeSomeLocations(facts.plan.geography, areaAlreadyEnded(facts, earlier, draft.locations));
  if (!ended) return;
  const message = `An all clear had ended the alert in ${ended}. Remove that, and send it a correction of its own.`;
  yield error('locations', message, FITS);
}

function* retractionSaysWhatStillApplies({ facts, earlier, kind, draft }: Following): Iterable<Finding> {
  if (!lowers(retractionSays(facts, earlier, kind, draft.locations))) return;
  const others = [
    ...new Set(othersInForce(facts, earlier, draft.locations).map(([other]) => eventName(other.draft.event))),
  ];
  const { short, long } = phoneTexts(draft);
  const texts = channelsOf(draft).flatMap((channel): [Finding['field'], string][] =>
    channel === 'phones'
      ? [short, long].filter(Boolean).map((text) => ['phone', text])
      : [['message', draft.message ?? '']],
  );
  for (const [field, text] of texts) {
    const words = bareWords(text);
    // A phone text may have no room for names.
    const named = (name: string): boolean => field === 'phone' || words.includes(bareWords(name));
    const unsaid = others.filter((name) => !named(name) || !/\bstill (?:appl|in force|in effect|stands)/.test(words));
    if (unsaid.length === 0) continue;
    const message = `Another alert is in force here: ${listAll(unsaid)}. Say ${field === 'phone' ? 'in each phone text ' : ''}that it still applies, or use the ready words.`;
    const standsDown = /\bno action is needed\b|\bnormal activities\b/.exec(words)?.[0];
    yield standsDown
      ? error(field, `This says "${standsDown}". ${message}`, STILL_APPLIES)
      : warning(field, message, STILL_APPLIES);
  }
}

function judgeWords(following: Following): Judgement {
  const { facts, earlier, kind, draft } = following;
  const { geography } = facts.plan;
  const findings = [
    ...(retracts(kind) ? retractionSaysWhatStillApplies : warningGoesWhereItShould)(following),
    ...repeatIsStillCurrent(following),
    ...alertStandsWhereItIsSaidTo(following),
    ...endedAlertIsNotSaidToStand(following),
    ...nobodyIsLeftOut(facts, earlier, kind, draft),
  ];
  if (kind === 'update') return { ready: false, overtaken: false, findings };

  const offered = readyArea(facts, earlier, kind);
  const wording = readyWording(
    facts,
    earlier,
    kind,
    overlap(geography, areaFollowed(facts, earlier, kind), draft.locations),
  );
  const fitted = isWordedAs(draft, wording);
  const asOffered = fitted || isWordedAs(draft, readyWording(facts, earlier, kind, offered));
  if (!fitted && !findings.some(({ level }) => level === 'error')) {
    const effect = retracts(kind) ? 'takes that alert back' : 'is logged as the same words';
    const message = asOffered
      ? `These words were written for ${describeSomeLocations(geography, offered)}, and the area has changed. Use the ready words for this area.`
      : `This goes out as the ${describeAlertKind(draft)}, and ${effect}, but is in your own words. ${WAY_ON}`;
    findings.push(warning(channelsOf(draft).join() === 'phones' ? 'phone' : 'message', message, FITS));
  }
  return {
    ready: asOffered && staysWithin(following),
    overtaken: false,
    findings,
    reword: fitted ? undefined : wording,
  };
}

/**
 * Holds a draft's claim to follow an alert against the facts. It is `ready` only where the server would have written it,
 * and only then is any rule lifted.
 */
export function judgeFollowUp(facts: Facts, agencyId: string, draft: Draft): Judgement | undefined {
  if (!draft.follows) return undefined;
  const { alertId, kind } = draft.follows;
  const refuse = (reason: string, overtaken = false): Judgement => ({
    ready: false,
    overtaken,
    findings: [error('follows', `${reason} ${WAY_ON}`, FITS)],
  });
  const earlier = facts.alerts.find(({ id }) => id === alertId);
  if (earlier?.agency.id !== agencyId || earlier.draft.mode !== draft.mode || earlier.draft.plan !== facts.plan.id) {
    return refuse('This follows up an alert that your agency has not sent in this mode.');
  }
  const following = { facts, earlier, kind, draft };
  const unfit = whyUnfit(following);
  if (unfit) return refuse(unfit);
  const late = whyTooLate(facts, earlier, kind);
  return late ? refuse(late, true) : judgeWords(following);
}
