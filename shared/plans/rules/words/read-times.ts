import { dayOf, MINUTE_MS, WEEKDAY_NAMES, zoneName } from '@shared/text/clock';

const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)';
const DATE = String.raw`(?:${MONTH}\.? \d\d?(?:st|nd|rd|th)?(?:,? 20[1-4]\d)?|\d\d?\/\d\d?(?:\/(?:20)?\d\d)?|20\d\d-\d\d-\d\d)\b(?![:/]\d| ?(?:[ap]\.?m\b|mi\b|mile|hour|inch|of\b))`;
const WEEKDAY = String.raw`(?:(?:sun|mon|tues|wednes|thurs|fri|satur)day|sun|mon|tues?|wed|thu(?:rs?)?|fri|sat)\b`;
const PART = '(?:morning|afternoon|evening|night)';
const DAY = String.raw`(?:(?:${WEEKDAY}\.?,? )?${DATE}|(?:tomorrow|${WEEKDAY})(?: ${PART})?|today|tonight|this ${PART})`;
const HOURS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const HOUR = `(?:1[0-2]|[1-9]|${HOURS.join('|')})`;
/** Four digits before one of these are a count or a house. */
const NO_TIME = String.raw`[\d,]| (?:feet|ft|people|block|acres|homes|houses|customers|residents|gallons|yards)|(?: (?!(?:on|at|in|near|for|along|h(?:ou)?rs)\b)\w{1,15}\.?){1,3} (?:st|street|rd|road|ave|avenue|blvd|lane|pike)\b`;
const CLOCK = String.raw`(?:${HOUR}(?: o['’]clock|(?= (?:tonight|today|tomorrow|this ${PART})))|(?:${HOURS.join('|')}) [ap]\.?m\b\.?|(?:1[0-2]|0?[1-9])(?:[:.]?[0-5]\d)? ?[ap]\.? ?m\b\.?|(?:12 )?(?:noon|midnight|mediodía|medianoche)|[012]?\d:[0-5]\d|(?:[01]\d|2[0-4])[0-5]\d(?!${NO_TIME})(?: ?h(?:ou)?rs)?|(?:1[0-2]|[1-9])[ap]\b|(?<=^|till? )(?:1[0-2]|[1-9])(?=\.?$|[.;] ))`;
const ZONE = String.raw`(?:(?:[ECMP]|AK)[SD]?T|HA?[SD]T|eastern|central)\b(?: time)?`;

/** "Until 6 PM Tuesday", "through Friday at noon". The first group is what follows the preposition. */
export const END_TIME = new RegExp(
  String.raw`\b(?:until|till?|through|thru|(?:expires|expiring|ends|ending)(?: at| on)?|hasta (?:las?|el)|from ${CLOCK} to|${CLOCK} (?:[-–]|(?<=m\.? )to)) (?:at least |about |around |approximately |approx\.? )?(${DAY}(?:,? (?:at )?${CLOCK}(?: ${ZONE})?)?|${CLOCK}(?: ${ZONE})?(?:,? (?:on )?${DAY})?)`,
  'gi',
);

/** "For the next 6 hours". */
export const LENGTH_OF_TIME = new RegExp(String.raw`\bfor the next (\d\d?|${HOURS.join('|')}) (hour|hr|day)s?\b`, 'gi');

export function readMinutes([, count = '', unit = '']: RegExpExecArray): number {
  return (Number(count) || HOURS.indexOf(count.toLowerCase()) + 1) * (/day/i.test(unit) ? 24 * 60 : 60);
}

export const ANY_DATE = new RegExp(String.raw`(?<![\w/-])${DATE}`, 'gi');

const [ONE_DATE, ONE_WEEKDAY, ONE_CLOCK, ONE_ZONE] = [DATE, WEEKDAY, CLOCK, ZONE].map(
  (source) => new RegExp(String.raw`\b${source}`, 'i'),
) as [RegExp, RegExp, RegExp, RegExp];

const ZONES: Partial<Record<string, string>> = {
  e: 'America/New_York',
  c: 'America/Chicago',
  m: 'America/Denver',
  p: 'America/Los_Angeles',
  a: 'America/Anchorage',
  h: 'Pacific/Honolulu',
};

/**
 * The zones that a time can be in: those `nearby`, unless the words name one. People write EST in July, so only the zone
 * is taken, and not the season. That is a nearby zone's where one has the name, as Arizona's has.
 */
export function zonesMeant(words: string, nearby: string[], now: Date): string[] {
  const initial = ONE_ZONE.exec(words)?.[0].charAt(0).toLowerCase() ?? '';
  const usual = ZONES[initial];
  if (usual === undefined) return nearby;
  const named = nearby.filter((zone) => zoneName(now, zone).toLowerCase().startsWith(initial));
  return named.length > 0 ? named : [usual];
}

/** Days since 1970. A date with no year is the one nearest to `now`, which is a wall clock. */
export function readDate(words: string, now: Date): number | undefined {
  const numbers = words.match(/\d+/g)?.map(Number) ?? [];
  const named = MONTHS.indexOf(words.slice(0, 3).toLowerCase()) + 1;
  const [month = 0, day = 0, year] = named
    ? [named, ...numbers]
    : words.includes('-')
      ? [...numbers.slice(1), numbers[0]]
      : numbers;
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  const years = year === undefined ? [-1, 0, 1].map((step) => now.getUTCFullYear() + step) : [2000 + (year % 100)];
  return years
    .map((each) => Date.UTC(each, month - 1, day) / DAY_MS)
    .sort((a, b) => Math.abs(a - dayOf(now)) - Math.abs(b - dayOf(now)))[0];
}

/** Hours into the day. "6:30" has two readings. */
function readClock(typed: string): number[] {
  const words = typed.replace(/^[a-z]+/i, (word) => String(HOURS.indexOf(word.toLowerCase()) + 1 || word));
  if (/noon|mediod/i.test(words)) return [12];
  if (/midnight|medianoche/i.test(words)) return [24, 0];
  const [, hours = '', minutes = '0'] = /^(\d\d??)[:.]?(\d\d)?(?!\d)/.exec(words) ?? [];
  const half = /\d ?([ap])/i.exec(words)?.[1]?.toLowerCase();
  const time = Number(hours) + Number(minutes) / 60;
  if (half) return [(time % 12) + (half === 'p' ? 12 : 0)];
  return !/^\d{4}/.test(words) && /^[1-9]/.test(hours) && time < 13 ? [time % 12, (time % 12) + 12] : [time];
}

/** A stretch of wall-clock time, in milliseconds. A time of day is a stretch of no length. */
export interface Span {
  from: number;
  to: number;
}

const PARTS: Record<string, [number, number]> = {
  morning: [5, 12],
  afternoon: [12, 18],
  evening: [17, 24],
  night: [18, 30],
};

/** Every moment that the words can fairly mean at `now`, which is a wall clock. */
export function readEnd(words: string, now: Date): Span[] {
  const today = dayOf(now);
  const date = ONE_DATE.exec(words)?.[0];
  const clock = ONE_CLOCK.exec(date ? words.replace(date, '') : words)?.[0];
  const weekday = ONE_WEEKDAY.exec(words)?.[0].slice(0, 3).toLowerCase();
  const ahead =
    (WEEKDAY_NAMES.findIndex((name) => name.toLowerCase().startsWith(weekday ?? '')) - now.getUTCDay() + 7) % 7;

  function days(): (number | undefined)[] {
    if (date) return [readDate(date, now)];
    if (weekday) return [today + ahead];
    // In the small hours, "tomorrow" is often the day that has just begun.
    if (/tomorrow/i.test(words)) return now.getUTCHours() < 5 ? [today, today + 1] : [today + 1];
    return /today|this/i.test(words) ? [today] : [today, today + 1];
  }

  const part = PARTS[/morning|afternoon|evening|night/i.exec(words)?.[0].toLowerCase() ?? ''] ?? [0, 24];
  const hours = clock ? readClock(clock).map((hour) => [hour, hour]) : [part];
  const meant = clock || !/tonight/i.test(words) ? days() : [today];
  return meant.flatMap((day) =>
    day === undefined
      ? []
      : hours.map(([from = 0, to = 0]) => ({ from: day * DAY_MS + from * HOUR_MS, to: day * DAY_MS + to * HOUR_MS })),
  );
}
