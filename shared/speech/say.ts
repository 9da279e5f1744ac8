import { toCardinal } from 'n2words/en-US';

/** One step from written to spoken text. */
export type Rewrite = (text: string) => string;

/** `say` is given the match and then its groups, with '' for a group that took no part. */
export function rewrite(pattern: RegExp, say: string | ((...parts: string[]) => string)): Rewrite {
  if (typeof say === 'string') return (text) => text.replace(pattern, say);
  return (text) =>
    text.replace(pattern, (...parts: unknown[]) => say(...parts.map((part) => (typeof part === 'string' ? part : ''))));
}

/** An abbreviation's own period. One before a capital, or at the end, is left to close the sentence. */
const OWN_PERIOD = /^\.(?:,| [a-z\d])/;

/** `words` in place of an abbreviation, given its period, if it has one, and the two characters after that. */
export function inPlaceOf(words: string, period: string, next: string): string {
  return OWN_PERIOD.test(period + next) ? words : words + period;
}

/** Ends a pattern with the two groups that `inPlaceOf` takes. */
export const ABBREVIATION_END = String.raw`(?![\w'])(\.?)(?=(.{0,2}))`;

/** Replaces each abbreviation in `words`, whose keys are lower case, where it comes straight after `before`. */
export function expand(words: Record<string, string>, before: string): Rewrite {
  const names = Object.keys(words).sort((first, second) => second.length - first.length);
  const pattern = new RegExp(`(?<=${before})(${names.join('|').replaceAll('.', '\\.')})${ABBREVIATION_END}`, 'gi');
  return rewrite(pattern, (match, name, period, next) => inPlaceOf(words[name.toLowerCase()] ?? match, period, next));
}

export function sayNumber(digits: string): string {
  return toCardinal(digits);
}

/** "nine one one". */
export function sayDigits(digits: string): string {
  return digits.replace(/\D/g, '').split('').map(sayNumber).join(' ');
}

/** As roads, houses and years are said: "three fifteen", "twelve oh five", "twenty-five hundred". */
export function sayInPairs(digits: string): string {
  if (digits.length > 4 || digits.startsWith('0')) return sayDigits(digits);
  if (digits.length < 3 || /^\d00\d$/.test(digits)) return sayNumber(digits);
  return `${sayNumber(digits.slice(0, -2))} ${sayLastPair(digits.slice(-2), 'hundred')}`;
}

export function sayLastPair(pair: string, forZero: string): string {
  if (pair === '00') return forZero;
  return pair.startsWith('0') ? `oh ${sayNumber(pair)}` : sayNumber(pair);
}

/** "E-M-A". The hyphens keep a speech program from reading an A as the article. */
export function sayLetters(letters: string): string {
  return letters
    .toUpperCase()
    .replace(/[^A-Z]/g, '')
    .split('')
    .join('-');
}

/** "A, B, C, one, two": slowly enough to write down. */
export function sayCharacters(code: string): string {
  const characters = code.toUpperCase().match(/[A-Z\d]/g) ?? [];
  return characters.map((character) => (/\d/.test(character) ? sayNumber(character) : character)).join(', ');
}
