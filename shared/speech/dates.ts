import { toOrdinal } from 'n2words/en-US';
import { FRACTIONS } from './quantities';
import { ABBREVIATION_END, expand, inPlaceOf, rewrite, sayInPairs, table, type Readings, type Rewrite } from './say';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const MONTH = `${MONTHS.map((name) => (name === 'May' ? name : `${name}|${name.slice(0, 3)}`)).join('|')}|Sept`;

const WEEKDAYS =
  table(`mon Monday, tue Tuesday, tues Tuesday, wed Wednesday, weds Wednesday, thu Thursday, thur Thursday,
  thurs Thursday, fri Friday`);
const DAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day';

function monthNamed(name: string): string | undefined {
  // In lower case these are verbs.
  if (name === 'may' || name === 'march') return undefined;
  return MONTHS.find((month) => month.toLowerCase().startsWith(name.toLowerCase()));
}

function sayDate(month: string | undefined, day: string, year = ''): string | undefined {
  if (month === undefined || Number(day) < 1 || Number(day) > 31) return undefined;
  return `${month} ${toOrdinal(Number(day))}${year && `, ${sayInPairs(year.padStart(4, '20'))}`}`;
}

/** "Until 1/2 hour after" has a fraction, and "on 3/4 in Rome" a date. */
function sayDateOrFraction(whole: string, cue: string, month: string, day: string, next: string): string | Readings {
  const [date, fraction] = [sayDate(MONTHS[Number(month) - 1], day), FRACTIONS[whole]];
  if (date === undefined) return whole;
  if (fraction === undefined)
    return cue || /^ (?:at|@) /i.test(next) || Number(day) > 12 ? date : [date, `${month} of ${day}`];
  if (
    /^[ -](?:of|an?|miles?|mi|inch|in\.|in of|hour|hr|foot|ft|cup|tsp|tbsp|t\w+spoon|gal|gallon|ton|tank|full|acre|block)(?![a-z])|^"/i.test(
      next,
    )
  ) {
    return whole;
  }
  return cue || /^ (?:at|@) /i.test(next) ? [date, fraction] : [fraction, date];
}

function sayWeekend(whole: string, day: string, period: string, next: string): string {
  return /^ [A-Z][a-z]/.test(next) && !period && !monthNamed(next.slice(1, 4))
    ? whole
    : inPlaceOf(/sat/i.test(day) ? 'Saturday' : 'Sunday', period, next);
}

export const DATES: readonly Rewrite[] = [
  rewrite(new RegExp(String.raw`\b(mon|tues?|weds?|thu(?:rs?)?|fri|sat|sun)\.(?=,? (?:${MONTH})\b| ?-)`, 'gi'), '$1'),
  expand(WEEKDAYS, String.raw`\b`),
  // "Sat" and "sun" are words too, so they need a capital of their own, or a time or a day beside them.
  rewrite(
    new RegExp(String.raw`(?<=[a-z\d,.&] |[-/(]|^)(Sat|Sun)${ABBREVIATION_END}`, 'g'),
    (whole, day, period, next) =>
      /^ (?:exposure|is|and heat)/.test(next) ? whole : sayWeekend(whole, day, period, next),
  ),
  rewrite(
    new RegExp(
      String.raw`(?<=(?:\b(?:on|until|till?|through|thru|by|noon|midnight|${DAY} (?:and|or|to|&|through|thru))|\d ?[ap]\.?m\.?|\d{4}) |day ?[-/] ?)(sat|sun)${ABBREVIATION_END}`,
      'gi',
    ),
    sayWeekend,
  ),
  rewrite(new RegExp(String.raw`(?<=${DAY}) ?- ?(?=${DAY})`, 'gi'), ' through '),
  rewrite(/\bM-F\b/g, 'Monday through Friday'),
  rewrite(/\b24[/x]7\b/g, 'twenty-four seven'),
  rewrite(
    /\b(\d{4})-(\d\d)-(\d\d)\b/g,
    (whole, year, month, day) => sayDate(MONTHS[Number(month) - 1], day, year) ?? whole,
  ),
  rewrite(
    /\b(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)\b(?![.-]\d)/g,
    (whole, month, _, day, year) => sayDate(MONTHS[Number(month) - 1], day, year) ?? whole,
  ),
  rewrite(/(?<=\b\d\d?\/\d\d?) ?- ?(?=\d\d?\/\d\d?\b)/g, ' through '),
  rewrite(
    new RegExp(
      String.raw`(?<=\b(on|until|till?|through|thru|since|seen|expires?|effective|starting|beginning|born|dob:?|${DAY},?|[ap]\.?m\.?) |(?<![\d/]|\b\d[ -]|I-))(\d\d?)\/(\d\d?)(?![\w/])(?=(.{0,12}))`,
      'gi',
    ),
    sayDateOrFraction,
  ),
  rewrite(
    new RegExp(
      String.raw`\b(${MONTH})\.? (\d\d?)(?:st|nd|rd|th)?(?:-(\d\d?)(?:st|nd|rd|th)?)?(?:,? (19[5-9]\d|20[0-4]\d)(?! h(?:ou)?rs))?\b(?![:.]\d| ?[ap]\.?m\b)`,
      'gi',
    ),
    (whole, name, day, last, year) => {
      const date = sayDate(monthNamed(name), day, last ? '' : year);
      return date && last ? `${date} through${sayDate('', last, year) ?? last}` : (date ?? whole);
    },
  ),
  rewrite(
    new RegExp(
      String.raw`(?<![\w:.])(\d\d?)[ -]?(${MONTH})\b(?:[ -](20[0-4]\d)\b)?(?!\.? [a-z]+(?:st|nd|rd|th)\b)`,
      'gi',
    ),
    (whole, day, name, year) => (name === 'MAY' && !year ? undefined : sayDate(monthNamed(name), day, year)) ?? whole,
  ),
  expand(table('feb February, aug August, sept September, oct October, nov November, dec December'), String.raw`\b`),
];
