import type { Finding, Fix } from '@shared/alert/finding';
import { retracts } from '@shared/alert/kind';
import { timeZonesIn } from '@shared/geography/time-zones';
import { fixedPeriod, senderTimeZone } from '@shared/plans/choices';
import { warning } from '@shared/plans/cite';
import { endOf } from '@shared/plans/end-of';
import type { Case } from '@shared/plans/rules/rule';
import { isTestEvent } from '@shared/same/event-codes';
import { describePeriod, isValidPeriod, roundUpPeriod } from '@shared/same/period';
import { dayOf, MINUTE_MS, wallClock } from '@shared/text/clock';
import { matchesIn } from '@shared/text/matches';
import { listAll } from '@shared/text/words';
import { ANY_DATE, END_TIME, LENGTH_OF_TIME, readDate, readEnd, readMinutes, zonesMeant } from './read-times';
import { around, ownTexts, quoted, type Text } from './texts';

const MATCHES_PERIOD = { source: 'The words must match the period' };

/** Periods come in half hours, so the words may end this much after the alert, or this much before it. */
const SLACK_MINUTES = { after: 30, before: 90 };
/** A time of day that went by less long ago than this is not meant for tomorrow. */
const JUST_PAST_MINUTES = 180;
const LONG_PAST_DAYS = 7;
const MOST_TIMES_READ = 12;

/** A shelter's hours, or the past, say nothing of when the warning ends. */
const OTHER_BUSINESS =
  /\b(?:open|available|distribut\w+|buses|staffed|hours are|schools?|classes|offices?|restored|repaired|(?:hand|giv|pass)\w* out|pick(?:ed)? up|ris(?:e|ing)|crest\w*|was|were|had|abierto)\b/i;
/** What follows one of these is about the warning, whatever the sentence began with. */
const INSTRUCTION =
  /\b(?:(?:stay|remain|keep) (?:in|inside|indoors|away|out|off|home|put|sheltered)|(?:to|must|should) (?:shelter|boil|evacuate|leave)|shelter[ -]in[ -]place|avoid|(?:do not|don.t) \w+|in effect|curfew)\b/i;
const HISTORY =
  /\b(?:seen|since|born|birth|dob|was|were|had|began|begun|missing|taken|last|from|after|of|dated|left|went|fled|(?!closed|issued|updated|expected|ordered|scheduled|required|advised)[a-z]{3,12}ed)\b/i;

interface StatedEnd {
  phrase: RegExpExecArray;
  /** From the time of issue to the reading that best suits the period. Negative where it has passed. */
  minutes: number;
  fits: boolean;
}

function zonesOf({ plan, draft }: Case): string[] {
  return [...new Set([senderTimeZone(plan, draft), ...timeZonesIn(plan.geography, draft.locations)])];
}

function stated({ issuedAt, draft }: Case, zones: string[], phrase: RegExpExecArray): StatedEnd[] {
  const words = phrase[1] ?? '';
  const period = draft.durationMinutes;
  const spans = zonesMeant(words, zones, issuedAt).flatMap((zone) => {
    const now = wallClock(issuedAt, zone);
    const expiry = wallClock(new Date(issuedAt.getTime() + period * MINUTE_MS), zone);
    const since = (time: number): number => (time - now.getTime()) / MINUTE_MS;
    return readEnd(words, now).map(({ from, to }) => ({
      from: since(from),
      to: since(to),
      end: since(expiry.getTime()),
    }));
  });
  const fits = spans.some(
    ({ from, to, end }) => to >= 0 && from <= end + SLACK_MINUTES.after && to >= end - SLACK_MINUTES.before,
  );
  const ends = spans.map(({ from, to }) => (to < 0 || from < 0 ? to : from)).sort((a, b) => a - b);
  const minutes =
    ends.find((end) => end >= 0 && end < 12 * 60) ?? ends.find((end) => end > -JUST_PAST_MINUTES) ?? ends.at(-1);
  return minutes === undefined ? [] : [{ phrase, minutes, fits }];
}

function isOtherBusiness(words: string, at: number): boolean {
  return OTHER_BUSINESS.test(around(words, at, at).before.slice(-70).split(INSTRUCTION).at(-1) ?? '');
}

/** The period that covers these minutes, if the alert can have it. */
function lasting(plan: Case['plan'], event: string, minutes: number): Fix[] {
  const period = roundUpPeriod(minutes);
  if (minutes <= 0 || period < minutes || fixedPeriod(plan, event) !== undefined) return [];
  return [{ label: `Make it last ${describePeriod(period)}`, changes: { durationMinutes: period } }];
}

function endFinding(
  subject: Case,
  { field, name, words, language, reworded }: Text,
  { phrase, minutes }: StatedEnd,
): Finding {
  const { plan, draft, issuedAt } = subject;
  const [whole, time = ''] = phrase;
  const expiry = endOf(plan, draft, issuedAt);
  const end = phrase.index + whole.length;
  // The last period of "6 p.m." may be the sentence's too.
  const stop = time.endsWith('.') && /^(?:\s+[A-Z]|\s*$)/.test(words.slice(end, end + 4)) ? '.' : '';
  const fixes = lasting(plan, draft.event, minutes);
  if (language === 'en') {
    const changes = reworded(words.slice(0, end - time.length) + expiry + stop + words.slice(end));
    fixes.push({ label: `Say ${expiry}`, changes });
  }
  const fault =
    minutes < 0
      ? 'which has passed. The alert runs until'
      : `but the alert ${minutes > draft.durationMinutes ? 'expires at' : 'runs until'}`;
  return {
    ...warning(
      field,
      `The ${name} says "${whole.replace(/(?<=[ap]m)\.$/i, '')}", ${fault} about ${expiry}.`,
      MATCHES_PERIOD,
    ),
    fixes,
  };
}

function* lengthMatchesPeriod({ plan, draft }: Case, { field, name, words }: Text): Iterable<Finding> {
  const [longest] = [...matchesIn(words, LENGTH_OF_TIME)]
    .filter(({ index }) => !isOtherBusiness(words, index))
    .sort((a, b) => readMinutes(b) - readMinutes(a));
  // A length is a round figure, so it gets more slack than a time does.
  if (!longest || readMinutes(longest) <= 1.25 * draft.durationMinutes + SLACK_MINUTES.after) return;
  const message = `The ${name} says "${longest[0]}", but the alert lasts ${describePeriod(draft.durationMinutes)}.`;
  yield { ...warning(field, message, MATCHES_PERIOD), fixes: lasting(plan, draft.event, readMinutes(longest)) };
}

function staleDates({ words }: Text, now: Date, ends: RegExpExecArray[]): string[] {
  return [...matchesIn(words, ANY_DATE)].flatMap(({ 0: date, index }) => {
    const { before, after } = around(words, index, index + date.length);
    // Without its year, 3/4 is as likely a fraction, and "may 5" a verb.
    const isDate = /^[A-Z]|\/\d+\/|-/.test(date) || /\b(?:on|effective|by) $/i.test(before);
    const isEnd = ends.some((phrase) => index >= phrase.index && index < phrase.index + phrase[0].length);
    const isPast = dayOf(now) - (readDate(date, now) ?? Infinity) > LONG_PAST_DAYS;
    const isHistory =
      HISTORY.test(before.replace(/\b(?:of|from) (?!$)/gi, '')) ||
      /\bthe $/i.test(before) ||
      /^,? (?:in |near |and )?(?:was|were)\b|\b(?:remains|still|continues)\b/i.test(after);
    return isDate && isPast && !isEnd && !isHistory ? [date] : [];
  });
}

/** Words that were left in a template from last time, or a period that was left at its default. */
export function* timesMatchPeriod(subject: Case): Iterable<Finding> {
  const { plan, draft, issuedAt } = subject;
  if (isTestEvent(draft.event) || retracts(draft.follows?.kind) || !isValidPeriod(draft.durationMinutes)) return;
  for (const text of ownTexts(subject)) {
    const phrases = [...matchesIn(text.words.replace(/\s/g, ' '), END_TIME)].slice(0, MOST_TIMES_READ);
    const ends = phrases
      .filter(({ index }) => !isOtherBusiness(text.words, index))
      .flatMap((phrase) => stated(subject, zonesOf(subject), phrase));
    // Of several times, one that suits the period is the alert's own.
    const [latest] = ends.some(({ fits }) => fits) ? [] : ends.sort((a, b) => b.minutes - a.minutes);
    if (latest) yield endFinding(subject, text, latest);
    else if (ends.length === 0) yield* lengthMatchesPeriod(subject, text);

    const stale = /\d/.test(text.words)
      ? staleDates(text, wallClock(issuedAt, senderTimeZone(plan, draft)), phrases)
      : [];
    if (stale.length === 0) continue;
    const message = `The ${text.name} says ${listAll(quoted(stale))}, which is long past. Check that it is not left from an earlier alert.`;
    yield warning(text.field, message, { source: 'A date must be current' });
  }
}
