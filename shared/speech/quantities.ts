import { toOrdinal } from 'n2words/en-US';
import { isShortWord, opensSentence, wordSet } from './common-words';
import {
  ABBREVIATION_END,
  inPlaceOf,
  rewrite,
  sayDigits,
  sayInPairs,
  sayNumber,
  table,
  type Readings,
  type Rewrite,
} from './say';

/** Each unit's name for one, and where it does not just take an s, for any other number. */
const UNITS = table(`mph mile per hour|miles per hour, kph kilometer per hour|kilometers per hour, kt knot, mi mile,
  nm nautical mile, nmi nautical mile, km kilometer, yd yard, ft foot|feet, cm centimeter, mm millimeter, ac acre, lb pound,
  kg kilogram, mg milligram, oz ounce, gal gallon, qt quart, ml milliliter, tsp teaspoon, tbsp tablespoon, sec second,
  min minute, hr hour, wk week, mo month, yr year, deg degree, mb millibar, kv kilovolt, mrem millirem,
  mhz megahertz|megahertz, khz kilohertz|kilohertz, ppm part per million|parts per million,
  ppb part per billion|parts per billion, cfs cubic foot per second|cubic feet per second,
  gpm gallon per minute|gallons per minute, psi pound per square inch|pounds per square inch`);
const UNIT = Object.keys(UNITS).join('|');
const PER: Record<string, string> = {
  ...UNITS,
  ...table('l liter, h hour, s second, day day, hour hour, person person'),
};

export const FRACTIONS = table(`1/2 one half, 1/3 one third, 2/3 two thirds, 1/4 one quarter, 3/4 three quarters,
  1/8 one eighth, 3/8 three eighths, 5/8 five eighths, 7/8 seven eighths, 1/16 one sixteenth`);

/** A measure is singular before these: a two mile radius. */
const MEASURED =
  /^ (?:radius|area|zone|stretch|section|perimeter|buffer|waves?|surge|seas|swells|winds?|gusts?|wall|crest|boat|vessel|trailer|drum|tank|tanker|supply|curfew|period|notice|delay|warning|evacuation|fire|wildfire|old|boil|line|main|pipe|hail|storm surge|buckets?|bags?|jugs?|bottles?|containers?|limit)\b/i;

/** It is plural before these, and before any word that ends as an adverb or a participle does. */
const isNoNoun =
  wordSet(`about above across after along apart around away before behind below beyond deep down downstream downwind
  during each early east every from high inland into last late later long more near next north northeast northwest offshore
  over overnight past possible prior short since south southeast southwest tall than then thick through today tomorrow tonight
  total under until upstream were west which while wide will with within without worth`);

const NUMBER = String.raw`(?<![\d.,])(\d[\d,]{0,14}(?:\.\d{1,6})?|\.\d{1,6})`;

function counted(count: string, one: string, many: string): string {
  return `${count} ${count === '1' ? one : many}`;
}

function nameOf(unit: string, plural: boolean): string {
  const [one = unit, many = `${one}s`] = PER[unit.toLowerCase()]?.split('|') ?? [];
  return plural ? many : one;
}

function sayUnit(
  whole: string,
  ...[article, fraction, count = '', gap, unit = '', period = '', next = '']: string[]
): string | Readings {
  const isOne = Boolean(fraction) || count === '1' || count.startsWith('.');
  const isBeforeNoun = gap === '-' || MEASURED.test(next) || (Boolean(article) && /^ [a-z]/i.test(next));
  const as = (plural: boolean): string => inPlaceOf(`${count} ${nameOf(unit, plural)}`, period, next);
  if (isOne || isBeforeNoun) return as(false);
  const word = /^ ([a-z]{3,})\b(?<!ed|ly|ing)/.exec(next)?.[1];
  const mayBeNoun = word && !/s\.?$/i.test(whole) && ![isShortWord, opensSentence, isNoNoun].some((is) => is(word));
  return mayBeNoun ? [as(false), as(true)] : as(true);
}

export const MEASURES: readonly Rewrite[] = [
  rewrite(/(?<=\d['"]|\d'\d\d?) ?- ?(?=\d')/g, ' to '),
  rewrite(
    /\b(\d) ?(?:'|ft\.?|feet|foot)[ -]?(1[01]|0?\d)(?: ?"| ?in\b(?:\.(?=,| [a-z]))?|(?![\w/]| in))(?=(.{0,6}))/gi,
    (whole, feet, inches, next) =>
      /[a-z]/i.test(whole) && /\d$/.test(whole) && !/^(?:,|\.(?!\d)| and| with| tall|$)/i.test(next)
        ? whole
        : `${counted(feet, 'foot', 'feet')} ${counted(String(Number(inches)), 'inch', 'inches')}`,
  ),
  // A mark that closes a quotation is no unit.
  rewrite(/(?<!\w)"[^"]{1,300}?"(?!\w)|(?<!\w)'[^']{1,300}?'(?!\w)/g, (quotation) => quotation.slice(1, -1)),
  rewrite(new RegExp(`${NUMBER}'(?!\\w)`, 'g'), (_, count) => counted(count, 'foot', 'feet')),
  rewrite(/(?<=\ban? \d\d?)(?:[ -]?in\b\.?|")(?= [a-z])(?! (?:ten|five|a) )/gi, ' inch'),
  rewrite(/(?<=\d\/\d)(?:"| ?in\b\.?(?= (?:of|hail|thick|ice|snow)))/gi, ' inch'),
  rewrite(new RegExp(`${NUMBER}(?:"|in\\b| in\\.(?= [a-z])| in(?= of\\b))`, 'g'), (_, count) =>
    counted(count, 'inch', 'inches'),
  ),
  rewrite(
    new RegExp(
      String.raw`(?<=(?:\d ?(?:${UNIT}|in|inch|inches|gallons?|feet|miles?)s?))\/(${Object.keys(PER).join('|')})\b`,
      'gi',
    ),
    (_, unit) => ` per ${nameOf(unit, false)}`,
  ),
  rewrite(new RegExp(String.raw`(?<=[a-z]{3})\/(${UNIT}|day|person)\b`, 'gi'), ' per $1'),
  rewrite(/(?<=\d) ?in(?= per\b)/g, ' inches'),
  rewrite(new RegExp(String.raw`(?<=\bper )(${UNIT})${ABBREVIATION_END}`, 'gi'), (_, unit, period, next) =>
    inPlaceOf(nameOf(unit, false), period, next),
  ),
  rewrite(new RegExp(String.raw`(?<=\d square )(mi|ft|km)\b`, 'gi'), (unit) => nameOf(unit, true)),
  rewrite(/(?<=\d ?(?:kts?|knots|mph),?) G ?(?=\d)|(?<=\b\d\d)G(?=\d\d)/gi, ' gusting to '),
  rewrite(/\b(?:M ?|[Mm]ag\.? )(?=\d\.\d\b)/g, 'magnitude '),
  rewrite(
    new RegExp(
      String.raw`(?=[\d.])(?<=\b(an?) (?:\d{1,4}-)?|(?<!\d[ -])\b(\d\/)|)${NUMBER}([ -]?)(${UNIT})s?${ABBREVIATION_END}`,
      'gi',
    ),
    sayUnit,
  ),
  rewrite(/\b(?:hr|min|yr|lb|tsp|tbsp)(s?)\b/gi, (unit, plural) =>
    /^min$/i.test(unit) ? ['minimum', 'minute'] : nameOf(unit.slice(0, unit.length - plural.length), plural !== ''),
  ),
  rewrite(/(?<![\w.,])(\d{1,4}(?:\.\d)?) ?m\b(?![.'-]\w)/g, (_, count) => [
    `${count} meters`,
    `${count} miles`,
    `${count} million`,
  ]),
  rewrite(/(?<![\w.,])(\$?\d{1,3})[Kk]\b/g, '$1,000'),
  rewrite(/\bm\.?p\.?h\b/gi, 'miles per hour'),
  rewrite(/ ?° ?F\b|(?<=\b\d{1,3})F\b|(?<=degrees) F\b/g, (unit) =>
    unit === ' F' ? ' Fahrenheit' : ' degrees Fahrenheit',
  ),
  rewrite(/ ?° ?C\b/g, ' degrees Celsius'),
  rewrite(/ ?°/g, ' degrees'),
  rewrite(/\$(\d[\d,]{0,14})(?= (?:fine|reward|fee|penalty)\b)/gi, '$1 dollar'),
  rewrite(/\$(\d[\d,]*\d|\d)(?:\.(\d\d?))?( million| billion)?/g, (_, dollars, cents, scale) => {
    if (scale) return `${dollars}${cents && `.${cents}`}${scale} dollars`;
    return counted(dollars, 'dollar', 'dollars') + (Number(cents) ? ` and ${Number(cents.padEnd(2, '0'))} cents` : '');
  }),
  rewrite(/(?<=\ba )1\/([24])(?![\d/])/gi, (_, part) => (part === '2' ? 'half' : 'quarter')),
  rewrite(/(?<![\d/])(\d[ -])?(\d\/\d\d?)(?![\d/])/g, (whole, units, fraction) => {
    const words = FRACTIONS[fraction];
    return words ? `${units && `${units.charAt(0)} and `}${words}` : whole;
  }),
  rewrite(/(?<=\b(?:quarters|thirds|eighths)) (mile|inch|gallon|teaspoon|hour)\b(?=(.{0,12}))/g, (unit, name, next) =>
    MEASURED.test(next) ? unit : ` of ${/^(?:i|h)/.test(name) ? 'an' : 'a'}${unit}`,
  ),
  rewrite(/\b(\d{1,6})(?:st|nd|rd|th)\b/gi, (whole, count) => (Number(count) > 0 ? toOrdinal(Number(count)) : whole)),
  rewrite(/(?<=^|[ (])-(?=\d)/g, 'minus '),
  rewrite(/\b(\d0|(?:19|20)[1-9]0)'?s\b/gi, (_, decade) => `${sayInPairs(decade).replace(/y$/, 'ie')}s`),
  rewrite(/\b(F|E)-?([1-7]50)\b/g, (_, series, model) => `${series} ${sayInPairs(model)}`),
  rewrite(/\b(\d)x(\d)\b/gi, '$1 by $2'),
];

/** Whatever digits the other rules have left. */
export const NUMBERS: readonly Rewrite[] = [
  // With nothing after it to count, 5-10 may be a height or a day, and 10-4 a radio code.
  rewrite(/(?<![\w.,-])(\d\d?)-(\d\d?)(?=[.,;]?$|[.,;] )/g, (_, from, to) => [`${from} to ${to}`, `${from} ${to}`]),
  rewrite(/(?<=\d) ?- ?(?=\d)/g, ' to '),
  // So may four digits with no comma be a time, a house or a model.
  rewrite(
    /(?<![\w.,$])(?!19|20|\d000)[1-9]\d{3}(?![\w%]|[.,]\d| (?:[a-z]{2,12}s|people|feet|foot|to)\b| [a-z]+ [a-z]+s\b)/gi,
    (digits) => [sayNumber(digits), sayInPairs(digits)],
  ),
  rewrite(/(?<![\w:])\d{1,4}:\d{1,4}/g, (ratio) => [ratio.replace(':', ' to ')]),
  // A letter after a number is a unit that no rule knows.
  rewrite(/(?<![\w.,])\d{1,6} [B-HJ-Zb-z](?![\w'.-])/g, (measure) => [measure]),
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
