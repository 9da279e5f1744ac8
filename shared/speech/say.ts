import { toCardinal } from 'n2words/en-US';
import { capitalized } from '@shared/text/words';
import { carriesOn } from './common-words';

/** The likeliest way to say something that is not certain, then any others. */
export type Readings = readonly [string, ...string[]];

/** Is told of each piece of text that a rule had to guess at. */
export type Doubt = (written: string, readings: Readings) => void;

/** One step from written to spoken text. */
export type Rewrite = (text: string, doubt: Doubt) => string;

/** `say` is given the match and then its groups, with '' for a group that took no part. A list from it is a guess. */
export function rewrite(pattern: RegExp, say: string | ((...parts: string[]) => string | Readings)): Rewrite {
  if (typeof say === 'string') return (text) => text.replace(pattern, say);
  return (text, doubt) =>
    text.replace(pattern, (written, ...groups: unknown[]) => {
      const said = say(written, ...groups.map((group) => (typeof group === 'string' ? group : '')));
      if (typeof said === 'string') return said;
      doubt(written, said);
      return said[0];
    });
}

/** `words` in place of an abbreviation, given its period, if it has one, and what follows. */
export function inPlaceOf(words: string, period: string, next: string): string {
  return carriesOn(next) ? words : words + period;
}

/** Ends a pattern with the two groups that `inPlaceOf` takes. */
export const ABBREVIATION_END = String.raw`(?![\w'])(\.?)(?=(.{0,16}))`;

/** Reads a table that is written as "st Street, rd Road". A bar parts the readings of one that is a guess. */
export function table(entries: string): Record<string, string> {
  return Object.fromEntries(entries.split(/,\s+/).map((entry) => entry.split(/ (.*)/, 2) as [string, string]));
}

/** Replaces each abbreviation in `words`, whose keys are lower case, where it comes straight after `before`. */
export function expand(words: Record<string, string>, before: string): Rewrite {
  const names = Object.keys(words).sort((first, second) => second.length - first.length);
  const pattern = new RegExp(
    `(?<=${before})(?<=(\\. )?)(${names.join('|').replaceAll('.', '\\.')})${ABBREVIATION_END}`,
    'gi',
  );
  return rewrite(pattern, (match, stop, name, period, next) => {
    const [first = match, ...others] = words[name.toLowerCase()]?.split('|') ?? [];
    // A sentence keeps its capital, by which a later rule knows that the one before it has ended.
    const said = inPlaceOf(stop && /^[A-Z]/.test(name) ? capitalized(first) : first, period, next);
    return others.length > 0 ? [said, ...others.map((other) => inPlaceOf(other, period, next))] : said;
  });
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
