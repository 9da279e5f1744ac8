import { channelsOf } from '@shared/alert/channel';
import { MAX_MESSAGE_CHARACTERS, type Draft } from '@shared/alert/draft';
import { partFor } from '@shared/alert/draft-part';
import { retracts } from '@shared/alert/kind';
import { wordsOf } from '@shared/alert/words';
import { plainWords } from '@shared/geography/county-names';
import type { Town } from '@shared/geography/gazetteer';
import type { StateGeography } from '@shared/geography/state';
import { isTestEvent } from '@shared/same/event-codes';
import { blanksIn, withoutBlanks } from '@shared/text/blanks';
import { listAll } from '@shared/text/words';
import { missingParts } from './warning-parts';

export interface Advice {
  kind: 'test' | 'parts' | 'jargon' | 'abbreviation' | 'capitals';
  message: string;
}

const PLAIN_WORDS_FOR: Record<string, string> = {
  'be advised': 'the fact itself',
  bolo: '“look for”',
  egress: '“way out”',
  hazmat: '“dangerous chemicals”',
  'incident command': 'the agency’s name',
  ingress: '“way in”',
  inundation: '“flooding”',
  juvenile: '“child”',
  'mandatory evacuation': '“you must leave”',
  'non potable': '“not safe to drink”',
  perimeter: 'the streets that bound the area',
  plume: '“cloud”',
  'precautionary measures': 'what to do',
  'protective action': 'what to do',
  'staging area': 'the place’s name',
  vicinity: '“near”',
};

/** Those that any listener knows. */
const FAMILIAR = new Set(
  'AM PM FM TV US USA FBI SUV ID OK AMBER NOAA FEMA EST EDT CST CDT AKST AKDT NOT NOW DO'.split(' '),
);

const MIN_SHOUTED_LETTERS = 20;
const SHOUTED_SHARE = 0.7;

function isShouted(text: string): boolean {
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  return letters >= MIN_SHOUTED_LETTERS && (text.match(/\p{Lu}/gu)?.length ?? 0) > letters * SHOUTED_SHARE;
}

/** One counts as explained where it stands in parentheses, or just before them. Letters before digits are a plate. */
function unexplainedAbbreviations(text: string): string[] {
  const explained = new Set(text.match(/(?<=\()[A-Z]{2,5}(?=\))|\b[A-Z]{2,5}(?= \()/g));
  return [...new Set(text.match(/\b[A-Z]{2,5}\b(?![ -]?\d)/g))].filter(
    (short) => !FAMILIAR.has(short) && !explained.has(short),
  );
}

function* adviceOn(geography: StateGeography, draft: Draft, typed: string, towns: readonly Town[]): Iterable<Advice> {
  const text = withoutBlanks(typed);
  const words = ` ${plainWords(text)} `;
  const retracting = retracts(draft.follows?.kind);

  if (isTestEvent(draft.event)) return;

  if (!retracting && / test(?:s|ing)? /.test(words)) {
    yield { kind: 'test', message: 'The word “test” can make people ignore a real alert.' };
  }
  // While blanks remain, they say what is missing.
  const missing = retracting || blanksIn(typed).length > 0 ? [] : missingParts(geography, text, towns);
  if (missing.length > 0) yield { kind: 'parts', message: `Seems to be missing: ${missing.join('; ')}.` };

  for (const [jargon, plain] of Object.entries(PLAIN_WORDS_FOR)) {
    if (words.includes(` ${jargon} `)) yield { kind: 'jargon', message: `For “${jargon}”, try ${plain}.` };
  }
  if (isShouted(text)) {
    yield { kind: 'capitals', message: 'All capitals are slow to read on a screen. Use ordinary sentences.' };
  } else {
    const short = unexplainedAbbreviations(text).filter((word) => !(word.toLowerCase() in PLAIN_WORDS_FOR));
    if (short.length > 0) yield { kind: 'abbreviation', message: `Spell out ${listAll(short)}.` };
  }
}

/** Advice on the message's words, weightiest first. None of it blocks, and `check` never sees it. */
export function advise(geography: StateGeography, draft: Draft, towns: readonly Town[] = []): Advice[] {
  const typed = wordsOf(partFor(draft, channelsOf(draft)))
    .slice(0, MAX_MESSAGE_CHARACTERS)
    .trim();
  return typed === '' ? [] : [...adviceOn(geography, draft, typed, towns)];
}
