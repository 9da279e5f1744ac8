import { sayCapitals, shoutedWords } from './capitals';
import { CODES, OTHER_CODES, SERVICE_NUMBERS } from './codes';
import { PLACES, PLATE_STATE } from './places';
import { pronounce, type Pronunciation } from './pronunciations';
import { MEASURES, NUMBERS } from './quantities';
import { expand, rewrite, sayLetters, type Rewrite } from './say';
import { TIMES } from './times';
import { SYMBOLS, TYPOGRAPHY } from './typography';

const TITLES: Record<string, string> = {
  mr: 'Mister',
  mrs: 'Missus',
  ms: 'Miz',
  sgt: 'Sergeant',
  lt: 'Lieutenant',
  capt: 'Captain',
  det: 'Detective',
  gov: 'Governor',
};

/** As a police description has them: W/F, B/M. */
const RACES: Record<string, string> = { W: 'white', B: 'Black', H: 'Hispanic' };

const ABBREVIATIONS: readonly Rewrite[] = [
  rewrite(/\b([WBH])\/([MF])\b/g, (_, race, sex) => `${RACES[race] ?? race} ${sex === 'M' ? 'male' : 'female'}`),
  rewrite(/\b(mrs?|ms|sgt|lt|capt|det|gov)\. (?=\w)/gi, (_, title) => `${TITLES[title.toLowerCase()] ?? title} `),
  expand(
    {
      approx: 'approximately',
      apt: 'apartment',
      bldg: 'building',
      dept: 'department',
      ext: 'extension',
      tsp: 'teaspoon',
      etc: 'et cetera',
      jr: 'Junior',
      sr: 'Senior',
      vs: 'versus',
      mr: 'Mister',
      mrs: 'Missus',
      'e.g': 'for example',
      'i.e': 'that is',
      'w/o': 'without',
      dob: 'date of birth',
      asap: 'as soon as possible',
    },
    String.raw`\b`,
  ),
  rewrite(/\bw\/ ?/gi, 'with '),
  rewrite(/\b(?:[A-Z]\.){2,}/g, (initials) => sayLetters(initials)),
];

/**
 * The words that the voice is given: `text` with every number, abbreviation and symbol written out as it is said.
 * The rules run from the most particular to the most general.
 */
export function spokenForm(text: string, pronunciations: readonly Pronunciation[] = []): string {
  const apply = (start: string, steps: readonly Rewrite[]): string => steps.reduce((sofar, step) => step(sofar), start);
  const plain = apply(text, TYPOGRAPHY);
  const shouted = shoutedWords(plain);
  return apply(pronounce(plain, pronunciations), [
    PLATE_STATE,
    ...CODES,
    ...TIMES,
    ...PLACES,
    ...MEASURES,
    ...ABBREVIATIONS,
    SERVICE_NUMBERS,
    ...OTHER_CODES,
    ...NUMBERS,
    (words) => sayCapitals(words, shouted),
    ...SYMBOLS,
  ]);
}
