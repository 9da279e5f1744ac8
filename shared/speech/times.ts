import {
  ABBREVIATION_END,
  expand,
  inPlaceOf,
  rewrite,
  sayInPairs,
  sayLastPair,
  sayLetters,
  sayNumber,
  type Readings,
  type Rewrite,
} from './say';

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

const MILITARY = String.raw`(?:[01]\d|2[0-4])[0-5]\d`;
const BEFORE_TIME = `at|than|time|eff\\.?|eta|by|until|till?|from|through|thru|after|before|since|around|about|between|approx\\.?|approximately|effective|expires|issued|curfew|starting|beginning|as of|[a-z]{3,6}day,?|tonight|tomorrow`;
/** What follows four digits that are a count or a length, and so no time. */
const COUNTED =
  /^(?:[ -](?:ft|feet|foot|people|block|yd|mi|meter|gal|lb|cfs|ppm|(?!h(?:ou)?rs|this|is|was|as|unless)[a-z]{2,12}s\b)|[,.]\d|['"%])/i;

function sayClock(hour: string, minutes: string, onTheHour: string): string {
  return `${sayNumber(hour)} ${sayLastPair(minutes || '00', onTheHour)}`.trim();
}

function sayMilitary(time: string): string {
  const clock = sayClock(time.slice(0, 2), time.slice(-2), 'hundred');
  if (/^00:?[1-5]/.test(time)) return `zero ${clock}`;
  return /^0[1-9]/.test(time) ? `oh ${clock}` : clock;
}

/** "By 2030" is said alike as a time and as a year, and "at 1205" as a time and as a house. "By 2000" is not. */
function sayLikelyTime(time: string, next: string): string | Readings {
  if (COUNTED.test(next)) return time;
  return /^[12]00\d$/.test(time) ? [sayMilitary(time), sayNumber(time)] : sayMilitary(time);
}

export const TIMES: readonly Rewrite[] = [
  rewrite(/\bNLT\b/gi, 'no later than'),
  rewrite(/(?<![\w:.-])(1[0-2]|[1-9])(:[0-5]\d)?([ap])(?= ?(?:-|to) ?\d{1,2}(?::\d\d)?[ap]m?\b)/gi, '$1$2$3m'),
  rewrite(/(?<=(?:\d[ap]m ?(?:-|to) ?|\b(?:at|by|until|till?) )\d{1,2}(?::\d\d)?[ap])\b(?!\.m)/g, 'm'),
  rewrite(
    /(?<=\d ?[ap]\.?m\.?|\d:\d\d|noon) ?- ?(?=\d|noon|midnight)|(?<=\b\d\d?)-(?=\d\d?(?::\d\d)? ?[ap]\.?m\b)/gi,
    ' to ',
  ),
  expand(ZONES, String.raw`(?:\d ?[ap]\.?m\.?|:\d\d|\b\d{4}|noon|midnight|hours|hrs) `),
  rewrite(/\b(?:[ECMP]|AK)[SD]T\b(?!\.? \d)/g, (zone) => ZONES[zone.toLowerCase()] ?? zone),
  // The Weather Service writes 530 PM.
  rewrite(
    new RegExp(String.raw`\b(1[0-2]|0?[1-9])(?:[:.]?([0-5]\d))? ?([ap])\.? ?m${ABBREVIATION_END}`, 'gi'),
    (_, hour, minutes, half, period, next) =>
      inPlaceOf(`${sayClock(hour, minutes, '')} ${sayLetters(`${half}m`)}`, period, next),
  ),
  rewrite(
    new RegExp(String.raw`(?<![\w$.,-])(${MILITARY})(?: ?- ?| (to|and|until) )(${MILITARY})(?!\w)(?=(.{0,16}))`, 'gi'),
    (whole, from, joiner, to, next) => {
      const areYears = [from, to].every((time) => /^(?:19|20)(?!00|30)/.test(time));
      return areYears || COUNTED.test(next) ? whole : `${sayMilitary(from)} ${joiner || 'to'} ${sayMilitary(to)}`;
    },
  ),
  rewrite(/(?<=hundred|teen|ty|five) hrs\b/gi, ' hours'),
  rewrite(
    new RegExp(String.raw`\b((?:[01]\d|2[0-4]):?[0-5]\d) ?(hours|hrs?|h|z|l)${ABBREVIATION_END}`, 'gi'),
    (_, time, unit, period, next) => {
      const clock = /z/i.test(unit) ? 'Zulu' : /l/i.test(unit) ? 'local time' : 'hours';
      return inPlaceOf(`${sayMilitary(time)} ${clock}`, period, next);
    },
  ),
  rewrite(
    new RegExp(
      String.raw`(?:(?<=(?:\b(?:${BEFORE_TIME}):?|@) )${MILITARY}|(?<![\w.,#-])(?:0\d[0-5]\d|${MILITARY}(?= (?:[a-z]{3,6}day|tonight|tomorrow|local|zulu|UTC|[A-Z][a-z]+ (?:Standard |Daylight )?Time)\b)))(?![\w-])(?=(.{0,16}))`,
      'gi',
    ),
    sayLikelyTime,
  ),
  rewrite(/(?<=\b(?:until|till?|by|at) )[1-9](?:15|30|45)(?=[.,]?(?: |$))(?=(.{0,16}))/gi, (time, next) =>
    COUNTED.test(next) ? time : sayInPairs(time),
  ),
  rewrite(/\b([01]?\d|2[0-3]):([0-5]\d)\b(?::00\b)?/g, (_, hour, minutes) =>
    hour.startsWith('0')
      ? sayMilitary(hour.padStart(2, '0') + minutes)
      : sayClock(hour, minutes, Number(hour) > 12 ? 'hundred' : "o'clock"),
  ),
  rewrite(/\bAM (\d{2,3}0)\b(?![.,]\d)/g, (_, dial) => `${sayLetters('AM')} ${sayInPairs(dial)}`),
  rewrite(
    /\b(\d{2,4})(\.\d)? ?([AF]M)\b/g,
    (_, dial, tenth, band) => `${sayInPairs(dial)}${tenth.replace('.', ' point ')} ${sayLetters(band)}`,
  ),
];
