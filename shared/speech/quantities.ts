import { toOrdinal } from 'n2words/en-US';
import { ABBREVIATION_END, inPlaceOf, rewrite, sayDigits, sayInPairs, sayNumber, type Rewrite } from './say';

/** Each unit's name for one, and for any other number. */
const UNITS: Record<string, readonly [string, string]> = {
  mph: ['mile per hour', 'miles per hour'],
  kph: ['kilometer per hour', 'kilometers per hour'],
  kt: ['knot', 'knots'],
  mi: ['mile', 'miles'],
  km: ['kilometer', 'kilometers'],
  yd: ['yard', 'yards'],
  ft: ['foot', 'feet'],
  cm: ['centimeter', 'centimeters'],
  lb: ['pound', 'pounds'],
  kg: ['kilogram', 'kilograms'],
  oz: ['ounce', 'ounces'],
  gal: ['gallon', 'gallons'],
  min: ['minute', 'minutes'],
  hr: ['hour', 'hours'],
  yr: ['year', 'years'],
  yo: ['year old', 'years old'],
  mhz: ['megahertz', 'megahertz'],
  khz: ['kilohertz', 'kilohertz'],
  ppm: ['part per million', 'parts per million'],
};

const FRACTIONS: Record<string, string> = {
  '1/2': 'one half',
  '1/3': 'one third',
  '2/3': 'two thirds',
  '1/4': 'one quarter',
  '3/4': 'three quarters',
  '1/8': 'one eighth',
};

const NUMBER = String.raw`(?<![\d.,])(\d[\d,]{0,14}(?:\.\d{1,6})?)`;

function counted(count: string, one: string, many: string): string {
  return `${count} ${count === '1' ? one : many}`;
}

function sayUnit(_whole: string, count: string, gap: string, unit: string, period: string, next: string): string {
  const [one = unit, many = unit] = UNITS[unit.toLowerCase()] ?? [];
  return inPlaceOf(counted(count, one, gap === '-' ? one : many), period, next);
}

export const MEASURES: readonly Rewrite[] = [
  rewrite(/(?<=\d['"]) ?- ?(?=\d')/g, ' to '),
  rewrite(/\b(\d) ?(?:'|ft\.?|feet|foot)[ -]?(1[01]|0?\d)(?: ?"| ?in\b|(?![\d\w/]| in))/gi, (whole, feet, inches) =>
    /[a-z]/i.test(whole) && /\d$/.test(whole)
      ? whole
      : `${counted(feet, 'foot', 'feet')} ${counted(String(Number(inches)), 'inch', 'inches')}`,
  ),
  // A mark that closes a quotation is no unit.
  rewrite(/(?<!\w)"[^"]{1,300}?"(?!\w)|(?<!\w)'[^']{1,300}?'(?!\w)/g, (quotation) => quotation.slice(1, -1)),
  rewrite(new RegExp(`${NUMBER}'(?!\\w)`, 'g'), (_, count) => counted(count, 'foot', 'feet')),
  rewrite(new RegExp(`${NUMBER}(?:"|in\\b| in\\.(?= [a-z])| in(?= of\\b))`, 'g'), (_, count) =>
    counted(count, 'inch', 'inches'),
  ),
  rewrite(/(?<=\d ?)y[/.]o\b/gi, 'yo'),
  rewrite(new RegExp(`${NUMBER}([ -]?)(${Object.keys(UNITS).join('|')})s?${ABBREVIATION_END}`, 'gi'), sayUnit),
  rewrite(/\bm\.?p\.?h\b/gi, 'miles per hour'),
  rewrite(/ ?° ?F\b|(?<=\b\d{1,3})F\b|(?<=degrees) F\b/g, (unit) =>
    unit === ' F' ? ' Fahrenheit' : ' degrees Fahrenheit',
  ),
  rewrite(/ ?° ?C\b/g, ' degrees Celsius'),
  rewrite(/ ?°/g, ' degrees'),
  rewrite(/\$(\d[\d,]*\d|\d)(?:\.(\d\d?))?( million| billion)?/g, (_, dollars, cents, scale) => {
    if (scale) return `${dollars}${cents && `.${cents}`}${scale} dollars`;
    return counted(dollars, 'dollar', 'dollars') + (Number(cents) ? ` and ${Number(cents.padEnd(2, '0'))} cents` : '');
  }),
  rewrite(/(?<![\d/])(\d )?(\d\/\d)(?![\d/])/g, (whole, units, fraction) => {
    const words = FRACTIONS[fraction];
    return words ? `${units && `${units}and `}${words}` : whole;
  }),
  rewrite(/\b(\d{1,6})(?:st|nd|rd|th)\b/gi, (whole, count) => (Number(count) > 0 ? toOrdinal(Number(count)) : whole)),
  rewrite(/\b(\d0|(?:19|20)[1-9]0)'?s\b/gi, (_, decade) => `${sayInPairs(decade).replace(/y$/, 'ie')}s`),
  rewrite(/\b(F|E)-?([1-7]50)\b/g, (_, series, model) => `${series} ${sayInPairs(model)}`),
  rewrite(/\b(\d)x(\d)\b/gi, '$1 by $2'),
];

/** Whatever digits the other rules have left. */
export const NUMBERS: readonly Rewrite[] = [
  rewrite(/(?<=\d) ?- ?(?=\d)/g, ' to '),
  rewrite(/(?<=^|[ (])-(?=\d)/g, 'minus '),
  rewrite(/(?:#|\bNo\.) ?(?=\d)/g, 'number '),
  rewrite(/<(?= ?\d)/g, 'less than '),
  rewrite(/>(?= ?\d)/g, 'more than '),
  rewrite(/(?<![\w.])\.(\d+)/g, (_, digits) => `point ${sayDigits(digits)}`),
  rewrite(/(\d{1,3}(?:,\d{3}){1,4}(?!\d)|\d+)(?:\.(\d+))?/g, (_, whole, decimals) => {
    const isYear = /^(?:19|20)\d\d$/.test(whole) && !decimals;
    // A postal code or a case number. A quantity that large is round, or is written with commas.
    const isCode = /^0\d|^\d{10}/.test(whole) || /^\d{5,}(?<!00)$/.test(whole);
    const words = isYear ? sayInPairs(whole) : isCode ? sayDigits(whole) : sayNumber(whole.replaceAll(',', ''));
    return decimals ? `${words} point ${sayDigits(decimals)}` : words;
  }),
];
