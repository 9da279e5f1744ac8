import { matchesIn } from '@shared/text/matches';
import { isShortWord, wordSet } from './common-words';
import type { Guess } from './guess';
import { pronounce, pronunciationKey, type Pronunciation } from './pronunciations';
import type { Readings } from './say';
import { plainText, spokenForm } from './spoken-form';

/** Whether a lower-case word is in the voice's dictionary. */
export type Dictionary = (word: string) => boolean;

const MAX_GUESSES = 50;
const MAX_PIECE_CHARACTERS = 60;
const WORD = /\p{L}+(?:'\p{L}+)*/gu;

/** A dictionary has an entry for nearly any three letters, so a short word in lower case must be a common one. */
const isCommon =
  wordSet(`aim ant ape app art ate awe axe bat bee beg bet bid bin bit bog bow bud bug bun cab cod cop cot cow
  cry cub cup den dew dig dim dip dot dug dye ebb egg era eve fan fat fax fed fee foe fun fur gap gel gum gut guy ham hay hem hid
  hip hop hub hum hut ink ivy jam jar jet jog jug kid kin lab lag lap led mad mat met mid mob mop nap net non nut oar odd oh ok
  opt ore owe pad pan pen pie pig pin pit pod pot pre pry rag rat re rib rid rig rim rob rod rot rub rug sad sat sew shy sip sir
  ski sub sum tab tar tax tea tee tin toe ton tub tug vet wax win won gov com org`);

/** Newer than the dictionary, and said rightly. */
const isNewer = wordSet('hoodie hoodies texting smartphone smartphones leggings crossover wifi');

function isKnown(word: string, inDictionary: Dictionary): boolean {
  const bare = word.replace(/'s$/i, '');
  if (bare.length === 1) return true;
  const isName = /^[A-Z][a-z]{2}$/.test(bare) && /[aeiouy]/i.test(bare);
  if (bare.length <= 3 && !isName && !bare.includes("'")) return isShortWord(bare) || isCommon(bare);
  const key = bare.toLowerCase();
  return isNewer(key) || inDictionary(key) || (key.endsWith('s') && key.length > 4 && inDictionary(key.slice(0, -1)));
}

/** The spoken form, and the pieces of `text` that the voice has to guess at, in order. A pronunciation settles one. */
export function readAloud(
  text: string,
  pronunciations: readonly Pronunciation[],
  inDictionary: Dictionary,
): { spoken: string; unsure: Guess[] } {
  const doubts: [string, Readings][] = [];
  const spoken = spokenForm(text, pronunciations, (written, readings) => doubts.push([written, readings]));
  const unsettled = pronounce(
    plainText(text),
    pronunciations.map(({ written }) => ({ written, spoken: '…' })),
  );

  // A word that no rule has changed reaches the voice as it was written.
  const said = new Set(spoken.toLowerCase().match(WORD));
  for (const { 0: word, index } of matchesIn(unsettled, WORD)) {
    const isShortened =
      /^\. [a-z]/.test(unsettled.slice(index + word.length, index + word.length + 3)) && /^[A-Z][a-z]{1,4}$/.test(word);
    if (said.has(word.toLowerCase()) && (isShortened || !isKnown(word, inDictionary))) doubts.push([word, [word]]);
  }

  // Rules may have reworded both sides of a slash before it was doubted.
  if (doubts.some(([written]) => written.includes('/') && !unsettled.includes(written))) {
    for (const [pair] of matchesIn(unsettled, /\b[a-z]{2,30}\/[a-z]{2,30}\b/gi)) {
      doubts.push([pair, [pair.replace('/', ' or '), pair.replace('/', ' and ')]]);
    }
  }

  const pieces = new Map<string, Readings>();
  for (const [written, readings] of doubts) {
    const piece = written.trim().replace(/\.$|'s$/i, '');
    if (pieces.size < MAX_GUESSES && !pieces.has(piece)) pieces.set(piece, readings);
  }
  const guesses = [...pieces].flatMap(([piece, readings]) => locate(unsettled, piece, readings));
  const unsure: typeof guesses = [];
  for (const guess of guesses.sort((a, b) => a.at - b.at || b.written.length - a.written.length)) {
    const isInside = (other: (typeof guesses)[number]): boolean =>
      guess.at < other.at + other.written.length || pronunciationKey(other.written) === pronunciationKey(guess.written);
    if (!unsure.some(isInside)) unsure.push(guess);
  }
  return { spoken, unsure: unsure.map(({ written, readings }) => ({ written, readings })) };
}

/** Finds a doubted piece in the text. An earlier rule may have reworded a part of it, and then it is not there. */
function locate(text: string, piece: string, [said, ...others]: Readings): (Guess & { at: number })[] {
  const isLetter = (at: number): boolean => /[\p{L}\d]/u.test(text.charAt(at));
  if (piece.length > MAX_PIECE_CHARACTERS || !/[\p{L}\d]/u.test(piece)) return [];
  let at = text.indexOf(piece);
  while (at >= 0 && (isLetter(at - 1) || isLetter(at + piece.length))) at = text.indexOf(piece, at + piece.length);
  const bare = (reading: string): string => reading.trim().replace(/\.$|'s$/i, '');
  return at < 0 ? [] : [{ at, written: piece, readings: [bare(said), ...others.map(bare)] }];
}
