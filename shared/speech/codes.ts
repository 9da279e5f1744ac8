import { isShortWord } from './common-words';
import { rewrite, sayCharacters, sayDigits, sayInPairs, sayLetters, type Rewrite } from './say';

const MAX_PLATE_CHARACTERS = 8;

function sayPhoneNumber(country: string, area: string, exchange: string, line: string): string {
  const groups = [country, area, exchange, line].filter(Boolean);
  return groups.map((group) => (group === '800' ? 'eight hundred' : sayDigits(group))).join(', ');
}

/** Takes as many of the groups after "plate" as can be a plate, and leaves the rest of the sentence. */
function sayPlate(whole: string, lead: string, candidate: string): string {
  let plate = '';
  for (const group of candidate.split(/(?=[ -])/)) {
    const letters = /^[ -]?([a-z]+)$/i.exec(group)?.[1];
    const isLowerCase = letters !== undefined && letters !== letters.toUpperCase();
    // A plate may begin with CAR or RED, but what follows its digits in the sentence is not part of it.
    if (letters && /\d/.test(plate) && (isShortWord(letters) || isLowerCase || letters.length > 3)) break;
    if (isLowerCase && (letters.length > 3 || isShortWord(letters))) break;
    if ((plate + group).replace(/[ -]/g, '').length > MAX_PLATE_CHARACTERS) break;
    plate += group;
  }
  const isVanity = /^[A-Z][A-Z ]+$/.test(plate) && /[a-z]/.test(lead) && !/^(?:UNKNOWN|NONE|MISSING)$/.test(plate);
  if (!/\d/.test(plate) && !isVanity) return whole;
  const rest = candidate.slice(plate.length);
  return `${lead.replace('#', ' number ')}${sayCharacters(plate)},${rest}`;
}

/** What a listener may have to write down. These go first, since a plate can look like a road or a time. */
export const CODES: readonly Rewrite[] = [
  rewrite(
    /(?<=\d{4},? ?)\b(?:x|ext\.? ?)(\d{1,5})\b|(?<=\d{4})x(\d{1,5})\b|\b(?:ext\.?|extension) (\d{2,5})\b/gi,
    (_, ...digits) => `, extension ${sayDigits(digits.slice(0, 3).join(''))}`,
  ),
  rewrite(/(?<=\b(?:text(?: \S{1,20}){0,3} to|text|zip(?: code)?:?) )(\d{5,6}|\d{3}-\d{3})\b/gi, (code) =>
    sayDigits(code),
  ),
  rewrite(
    /(?<![\w-])(?:\+?(1)[-. ]?)?(?:\(([2-9]\d\d)\) ?|([2-9]\d\d)[-. ]?)(\d{3})[-. ]?(\d{4})(?![\w-])/g,
    (_, country, bracketed, area, exchange, line) => sayPhoneNumber(country, bracketed + area, exchange, line),
  ),
  rewrite(/\b1-(8\d\d)-(?:(\d{3})-)?(?=\w)/g, (_, area, exchange) => `${sayPhoneNumber('1', area, exchange, '')}, `),
  // A highway patrol's short number, which cannot be dialled without its key.
  rewrite(
    /(?<=\b(?:call|dial|or) )\*(\d{2,3}|[a-z]?[hs]p)\b(?!\*)|(?<=(?:\bcall|\bdial|\d or) )#(\d{2,3})\b/gi,
    (_, starred, digits) =>
      starred ? `star ${sayDigits(starred) || sayLetters(starred)}` : `pound ${sayDigits(digits)}`,
  ),
  rewrite(/\bE-?911\b/g, 'E nine one one'),
  rewrite(/\b(?:lic\b\.?|lp(?= ?[#:]| [A-Z]*\d))/gi, 'license'),
  rewrite(/\breg\b\.?(?= #? ?[A-Z]{0,4}[ -]?\d)/g, 'registration'),
  // 500-1000 is a range, and so is 310-1206 Main St.
  rewrite(
    /(?<![\w-])(?!\d[05]0-\d\d[05]0|\d[03]0-[01]\d[03]0)([2-9]\d\d)-(\d{4})(?![\w-]| block\b|(?: [A-Z][a-z]*\.?){1,2} (?:St|Street|Rd|Road|Ave|Avenue)\b)/g,
    (_, exchange, line) => sayPhoneNumber('', '', exchange, line),
  ),
  rewrite(
    /\b((?:plates?|tags?|licen[sc]e(?! (?:plate|tag))|registration)(?: (?:number|no\.|is|was|reads|reading|of))*[ :,#"]+)([a-z\d]{1,8}(?:[ -](?!tag |plate )[a-z\d]{1,5}){0,2})\b/gi,
    sayPlate,
  ),
];

/** 911 and its kin, once roads and measures have taken the numbers that are theirs. */
export const SERVICE_NUMBERS = rewrite(
  /(?<![\w$]|\d[.,-])(?:[2-9]11|[2-9]-1-1|988)(?![\w%]|[.,-]\d)(?! (?:feet|people|acres|homes|miles|pounds)\b)/gi,
  (code) => sayDigits(code),
);

/** Letters and digits run together that no other rule has explained: a plate on its own, a model, a case number. */
export const OTHER_CODES: readonly Rewrite[] = [
  rewrite(/\bRAV-?4\b/gi, 'rav four'),
  rewrite(/\b4WD\b/gi, 'four wheel drive'),
  rewrite(
    /\b([NK]N?95|H2[OS]|[CNS]O2|NH3)(s?)\b/g,
    (_, code, plural) => code.replace(/\d+|\D/g, ' $&') + (plural && "'s"),
  ),
  rewrite(/\b([1-5]500) ?(HD)\b/g, (_, model, duty) => `${sayInPairs(model)} ${duty}`),
  rewrite(
    /(?<=\b(?:ram|sierra|silverado|room|suite|apartment|unit|building|flight|station|engine|lot|box|bus) (?:# ?)?)\d{3,4}\b/gi,
    (number) => sayInPairs(number),
  ),
  // A case number, since a range neither runs down nor begins with a zero.
  rewrite(/(?<![\d-])\d{1,8}(?:-0\d{2,8}|(?:-\d{1,8}){2,4})\b/g, (code) => [code.split('-').map(sayDigits).join(', ')]),
  rewrite(/\b(?!AGE|LOT|BOX|BUS)[A-Z]{3}-\d{3,4}\b/g, (code) => sayCharacters(code)),
  // Among lower-case words, three capitals and a number are a plate even with a space.
  rewrite(/(?<=[a-z][,:]? )([A-Z]{3}) \d{3,4}\b(?![.,]\d)/g, (code, letters) =>
    isShortWord(letters) ? code : sayCharacters(code),
  ),
  rewrite(/\b(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]+\b/gi, (code) => {
    const pieces = code.match(/\d+|\D+/g) ?? [];
    const isWordAndNumber = pieces.length === 2 && (code.length < 5 || /[a-z]{4}/i.test(code));
    const isPlate = /^[A-Z\d]{6,8}$/.test(code) && !isWordAndNumber;
    return isPlate ? sayCharacters(code) : [isWordAndNumber ? pieces.join(' ') : sayCharacters(code)];
  }),
];
