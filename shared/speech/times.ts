import { toOrdinal } from 'n2words/en-US';
import {
  ABBREVIATION_END,
  expand,
  inPlaceOf,
  rewrite,
  sayInPairs,
  sayLastPair,
  sayLetters,
  sayNumber,
  type Rewrite,
} from './say';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MONTH = MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|');

const ZONES = Object.fromEntries(
  Object.entries({
    e: 'Eastern',
    c: 'Central',
    m: 'Mountain',
    p: 'Pacific',
    ak: 'Alaska',
    h: 'Hawaii',
    ha: 'Hawaii-Aleutian',
  }).flatMap(([letter, zone]) => [
    [`${letter}st`, `${zone} Standard Time`],
    [`${letter}dt`, `${zone} Daylight Time`],
    [`${letter}t`, `${zone} Time`],
  ]),
);

const WEEKDAYS = {
  mon: 'Monday',
  tue: 'Tuesday',
  tues: 'Tuesday',
  wed: 'Wednesday',
  thu: 'Thursday',
  thur: 'Thursday',
  thurs: 'Thursday',
  fri: 'Friday',
};

function sayClock(hour: string, minutes: string, onTheHour: string): string {
  return `${sayNumber(hour)} ${sayLastPair(minutes || '00', onTheHour)}`.trim();
}

function sayDate(whole: string, month: string | undefined, day: string, year: string): string {
  if (month === undefined || Number(day) < 1 || Number(day) > 31) return whole;
  return `${month} ${toOrdinal(Number(day))}${year && `, ${sayInPairs(year.padStart(4, '20'))}`}`;
}

export const TIMES: readonly Rewrite[] = [
  rewrite(/\b(\d{4})-(\d\d)-(\d\d)\b/g, (whole, year, month, day) =>
    sayDate(whole, MONTHS[Number(month) - 1], day, year),
  ),
  rewrite(/\b(\d\d?)([/-])(\d\d?)\2(\d{4}|\d\d)\b/g, (whole, month, _, day, year) =>
    sayDate(whole, MONTHS[Number(month) - 1], day, year),
  ),
  // "Until 1/2 hour after" has a fraction, and "on 3/4 in Rome" a date.
  rewrite(
    /(?<=\b(?:on|until|through|[a-z]{3,6}day,?) )(?![1-3]\/[2348] (?:of|miles?|mi|inch|in\.|in of|hour|hr|foot|ft)(?![a-z]))(\d\d?)\/(\d\d?)\b/gi,
    (whole, month, day) => sayDate(whole, MONTHS[Number(month) - 1], day, ''),
  ),
  rewrite(
    new RegExp(String.raw`\b(${MONTH}|Sept)\.? (\d\d?)(?:st|nd|rd|th)?(?:,? ((?:19|20)\d\d))?\b(?![:.]\d)`, 'gi'),
    (whole, name, day, year) =>
      name === 'may'
        ? whole
        : sayDate(
            whole,
            MONTHS.find((month) => month.toLowerCase().startsWith(name.toLowerCase())),
            day,
            year,
          ),
  ),
  rewrite(/(?<=\d ?[ap]\.?m\.?|\d:\d\d) ?- ?(?=\d)|(?<=\b\d\d?)-(?=\d\d?(?::\d\d)? ?[ap]\.?m\b)/gi, ' to '),
  rewrite(/(?<=\d ?[ap]\.m)\.(?= (?:[a-z]{3,6}day|[ecmp][sd]?t|ak[sd]t)\b)/gi, ''),
  expand(ZONES, String.raw`(?:\d ?[ap]\.?m|:\d\d|noon|midnight|hours) `),
  // The Weather Service writes 530 PM.
  rewrite(
    new RegExp(String.raw`\b(1[0-2]|0?[1-9])(?:[:.]?([0-5]\d))? ?([ap])\.? ?m${ABBREVIATION_END}`, 'gi'),
    (_, hour, minutes, half, period, next) =>
      inPlaceOf(`${sayClock(hour, minutes, '')} ${sayLetters(`${half}m`)}`, period, next),
  ),
  rewrite(
    /\b([01]\d|2[0-3]):?([0-5]\d) ?(?:hours|hrs)\b/gi,
    (_, hour, minutes) => `${hour.startsWith('0') ? 'oh ' : ''}${sayClock(hour, minutes, 'hundred')} hours`,
  ),
  rewrite(/\b([01]?\d|2[0-3]):([0-5]\d)\b/g, (_, hour, minutes) =>
    sayClock(hour, minutes, Number(hour) > 12 ? 'hundred' : "o'clock"),
  ),
  expand(WEEKDAYS, String.raw`\b`),
  rewrite(
    /\b(\d{2,4})(\.\d)? ?([AF]M)\b/g,
    (_, dial, tenth, band) => `${sayInPairs(dial)}${tenth.replace('.', ' point ')} ${sayLetters(band)}`,
  ),
];
