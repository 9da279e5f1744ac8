import { wholeCounties } from '@shared/alert/draft-part';
import type { Finding } from '@shared/alert/finding';
import {
  handlingOf,
  handlingsFor,
  isListedForPhones,
  PHONE_TEXT_KEYS,
  PHONE_TEXTS,
  phoneLength,
  phoneTexts,
} from '@shared/alert/phone';
import { describePoint, KM_PER_MILE, shapeFault } from '@shared/geography/geometry';
import { countiesUndrawn, isStray, overshoots } from '@shared/geography/locate';
import { countiesCovered, countyLocation, describeSomeLocations, statewideLocation } from '@shared/geography/location';
import { middleOf } from '@shared/geography/move-shape';
import { countPoints, MAX_ALERT_POINTS } from '@shared/geography/shape';
import { error, federal, SECOND_HAND, warning } from '@shared/plans/cite';
import { eventName, findEvent } from '@shared/same/event-codes';
import { blanksIn } from '@shared/text/blanks';
import { bareWords, counted, listAll, listAny } from '@shared/text/words';
import type { Case } from './rule';

const MOST_MINUTES = 24 * 60;
/** A shape may well spill over a county line or a shore. Further than this, it is more likely a slip. */
const SPILL_MILES = 6;

/** IPAWS refuses the signs, and XML cannot carry the rest. */
const FORBIDDEN = /[{}|\\^~[\]\p{Cc}\p{Cs}\ufffe\uffff]/gu;
/** Beyond the letters and signs of English and Spanish, what carriers pass on is not published. */
const UNUSUAL = /[^\x20-\x7e¡¿áéíóúüñÁÉÍÓÚÜÑ]/gu;

function found(text: string, pattern: RegExp): string {
  const named = (character: string): string =>
    /\p{C}/u.test(character)
      ? `the invisible character U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`
      : `"${character}"`;
  return listAll([...new Set(text.match(pattern))].slice(0, 10).map(named));
}

export function* phoneTextIsWritten({ draft }: Case): Iterable<Finding> {
  const { short, spanishShort, spanishLong } = phoneTexts(draft);
  if (bareWords(short) === '') {
    const message = 'Write the short phone text: who you are, what is happening, where, and what to do.';
    yield error('phone', message, federal('10.430'));
  }
  if (spanishLong !== '' && bareWords(spanishShort) === '') {
    yield error('phone', 'Write the short Spanish phone text too. The long one cannot go without it.', SECOND_HAND);
  } else if (spanishShort === '' && draft.spanishMessage?.trim()) {
    const message = 'The message has Spanish, and the phone text has none. Phones set to Spanish will show English.';
    yield warning('phone', message, federal('10.480'));
  }
}

export function* phoneTextFits({ draft }: Case): Iterable<Finding> {
  const texts = phoneTexts(draft);
  for (const key of PHONE_TEXT_KEYS) {
    const { name, limit } = PHONE_TEXTS[key];
    const text = texts[key];
    const over = phoneLength(text) - limit;
    // A blank has a finding of its own, and its answer settles the length.
    if (blanksIn(text).length > 0) continue;
    if (over > 0) {
      const message = `The ${name} is ${counted(over, 'character')} over its ${limit}. Shorten it: "${Array.from(text)
        .slice(limit, limit + 40)
        .join('')}" does not fit.`;
      yield error('phone', message, federal('10.430'));
    }
    const [forbidden, unusual] = [found(text, FORBIDDEN), found(text, UNUSUAL)];
    if (forbidden) {
      yield error('phone', `Remove ${forbidden} from the ${name}. IPAWS does not send that to phones.`, SECOND_HAND);
    } else if (unusual) {
      yield warning('phone', `Some phones may not show ${unusual} in the ${name}. Use plain letters.`, SECOND_HAND);
    }
  }
}

export function* handlingSuitsEvent({ draft, reach }: Case): Iterable<Finding> {
  const { event, phone } = draft;
  if (!findEvent(event)) return;
  if (handlingOf(draft) === undefined) {
    const message = `${eventName(event)} cannot go to phones as "${phone?.handling ?? ''}". Use ${listAny(handlingsFor(event))}.`;
    yield error('phone', message, SECOND_HAND);
  }
  // An account's own permissions know better than the table.
  if (!isListedForPhones(event) && !reach?.account) {
    const message = `${eventName(event)} (${event}) is not among the usual codes for phones. Make sure that your IPAWS account has it.`;
    yield warning('event', message, SECOND_HAND);
  }
}

export function* phonesExpireInADay({ draft: { durationMinutes } }: Case): Iterable<Finding> {
  if (durationMinutes > MOST_MINUTES) {
    const message = 'An alert to phones lasts 24 hours at most. Shorten it, and repeat it later.';
    yield error('durationMinutes', message, SECOND_HAND);
  } else if (!Number.isInteger(durationMinutes) || durationMinutes < 1) {
    yield error('durationMinutes', 'Give how long the alert lasts, in whole minutes.', SECOND_HAND);
  }
}

export function* phonesHaveAShape({ plan, draft }: Case): Iterable<Finding> {
  const shapes = draft.shapes ?? [];
  const points = countPoints(shapes);
  if (points > MAX_ALERT_POINTS) {
    const message = `Phones take ${MAX_ALERT_POINTS} points in all, counting each polygon’s first corner twice. These shapes have ${points}. Simplify or remove one.`;
    yield error('shapes', message, SECOND_HAND);
  } else if (shapes.length === 0 && draft.locations.length > 0) {
    const counties = wholeCounties(draft.locations);
    const message = `With no shape, every phone in ${describeSomeLocations(plan.geography, counties)} is alerted. Draw the area to reach only those in danger.`;
    yield warning('shapes', message, federal('10.450(a)'));
  }
}

/** Phones go by the shapes, and all that names the area goes by the counties, so the two should tell of the same place. */
export function* shapesMatchCounties({ plan: { geography }, draft, readyRetraction }: Case): Iterable<Finding> {
  const { locations, shapes = [] } = draft;
  const counties = countiesCovered(geography, locations);
  // A shape that is unsound or stray has an error of its own.
  const faulty = shapes.some((shape) => shapeFault(shape) !== undefined || isStray(geography, locations, shape));
  if (readyRetraction || faulty || shapes.length === 0 || counties.length === 0) return;

  const undrawn = locations.includes(statewideLocation(geography)) ? [] : countiesUndrawn(geography, counties, shapes);
  if (undrawn.length > 0) {
    const names = describeSomeLocations(
      geography,
      undrawn.map((fips) => countyLocation(fips)),
    );
    const message = `No phone in ${names} is alerted, since phones go by the shape. Draw there too, if people there are in danger.`;
    yield warning('shapes', message, federal('10.450(a)'));
  }
  for (const shape of shapes.filter((each) => overshoots(geography, locations, each, SPILL_MILES * KM_PER_MILE))) {
    const message = `The ${shape.kind} at ${describePoint(middleOf(shape))} runs over ${SPILL_MILES} miles beyond the chosen counties, and phones go by the shape. Draw it smaller, or choose the counties that it covers.`;
    yield warning('shapes', message, federal('10.450(a)'));
  }
}
