import { isKnownInitials } from './capitals';
import { rewrite, sayCharacters, sayLetters, table, type Readings, type Rewrite } from './say';

const MARKS = table('. dot, / slash, - dash, _ underscore, @ at');
const ENDINGS = 'gov|com|org|net|edu|us|mil|info';
const WELL_KNOWN = /^(?:www\.)?(?:ready|weather|fema|noaa|cdc|tsunami|hurricanes|redcross)\.(?:gov|org)(?:\/[a-z]+)?$/i;

/** Agencies make their addresses by running these on to a name. */
const JOINED = /(ready|county|alerts?|sheriff|(?<=...)(?:ema|eoc)$)/;

function sayPart(part: string): string {
  if (/^\W$|_/.test(part)) return MARKS[part] ?? part;
  // A shortened link is letters and digits at random.
  if (/\d/.test(part) && (part.match(/\d+|\D+/g) ?? []).length > 2) return sayCharacters(part);
  const words = part
    .split(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=\D)|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})/)
    .flatMap((word) => word.toLowerCase().split(JOINED))
    .filter(Boolean);
  const isSpelled = (word: string): boolean =>
    isKnownInitials(word) || /^(?:[a-z]{2}|edu|[b-df-hj-np-tv-xz]+)$/.test(word);
  return words.map((word) => (isSpelled(word) ? sayLetters(word) : word)).join(' ');
}

/** Where one word of an address ends is anybody's guess. */
function sayAddress(_whole: string, address: string): string | Readings {
  const said = (address.match(/[a-z\d]+|[./_@-]/gi) ?? []).map(sayPart).join(' ');
  return WELL_KNOWN.test(address) ? said : [said];
}

export const WEB_ADDRESSES: readonly Rewrite[] = [
  rewrite(
    new RegExp(
      String.raw`(?<![\w.@-])(?:https?:\/\/)?((?:[\w.-]{1,64}@)?(?:[a-z\d-]{1,63}\.){1,5}(?:(?:${ENDINGS})\b|[a-z]{2,4}(?=\/\w{3}))(?:\/[\w/.-]{0,200}\w)?)\/?`,
      'gi',
    ),
    sayAddress,
  ),
  rewrite(/(?<!\S|\b(?:tag|plate|lic|license|lp|case)\.?:? )([@#])([a-z]\w{3,30})/gi, (_, mark, name) => [
    `${mark === '@' ? 'at' : 'hashtag'} ${sayPart(name)}`,
  ]),
  // With addresses out of the way, a stop or a comma between two words has only lost its space.
  rewrite(/(?<=[A-Za-z]{2}[.,;!?]|\d[,;!?]|\d{3}\.)(?=[A-Za-z]{2})/g, ' '),
];
