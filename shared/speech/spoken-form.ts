import { ABBREVIATIONS, SLASHES } from './abbreviations';
import { sayCapitals, shoutedWords } from './capitals';
import { CODES, OTHER_CODES, SERVICE_NUMBERS } from './codes';
import { DATES } from './dates';
import { DESCRIPTIONS } from './descriptions';
import { sayLocalNames } from './local-names';
import { HOUSE_NUMBERS, NAMES, PLACES } from './places';
import { pronounce, type Pronunciation } from './pronunciations';
import { MEASURES, NUMBERS } from './quantities';
import { ROADS } from './roads';
import type { Doubt, Rewrite } from './say';
import { PLATE_STATE, STATE_NAMES } from './states';
import { TIMES } from './times';
import { SYMBOLS, TYPOGRAPHY } from './typography';
import { WEB_ADDRESSES } from './web-addresses';

function apply(text: string, steps: readonly Rewrite[], doubt: Doubt = () => undefined): string {
  return steps.reduce((sofar, step) => step(sofar, doubt), text);
}

/** On one line, in the plain characters in which rules and pronunciations are written. */
export function plainText(text: string): string {
  return apply(text, TYPOGRAPHY);
}

/**
 * The words that the voice is given: `text` with every number, abbreviation and symbol written out as it is said.
 * The rules run from the most particular to the most general.
 */
export function spokenForm(text: string, pronunciations: readonly Pronunciation[] = [], doubt?: Doubt): string {
  const plain = plainText(text);
  const shouted = shoutedWords(plain);
  const steps: Rewrite[] = [
    ...WEB_ADDRESSES,
    PLATE_STATE,
    ...CODES,
    ...DESCRIPTIONS,
    ...ROADS,
    ...DATES,
    ...NAMES,
    HOUSE_NUMBERS,
    ...TIMES,
    ...STATE_NAMES,
    ...PLACES,
    ...MEASURES,
    ...ABBREVIATIONS,
    ...SLASHES,
    SERVICE_NUMBERS,
    ...OTHER_CODES,
    ...NUMBERS,
    sayLocalNames,
    (words, doubted) => sayCapitals(words, shouted, doubted),
    ...SYMBOLS,
  ];
  return apply(pronounce(plain, pronunciations), steps, doubt);
}
