import { normalized } from '@shared/text/normalize';
import { joinLines } from './lines';
import { rewrite, type Rewrite } from './say';

/** What a word processor puts in place of plain characters, and what a page's layout says without punctuation. */
export const TYPOGRAPHY: readonly Rewrite[] = [
  rewrite(/[‘’‚‛′ʼ´`]/g, "'"),
  rewrite(/[“”„‟″«»]|''/g, '"'),
  rewrite(/º/g, '°'),
  rewrite(/(?<=\d)[¼½¾]/g, ' $&'),
  (text) => normalized(text, 'NFKC').replaceAll('⁄', '/'),
  rewrite(/[\p{Cf}\p{Extended_Pictographic}\p{Emoji_Modifier}]|\ufe0f/gu, ''),
  rewrite(/[^\S\r\n\u2028\u2029\v]+|[^\P{Cc}\r\n\v]/gu, ' '),
  rewrite(/(?<=\d) ?[–—] ?(?=\d)|(?<=\w)–(?=\w)|[‐‑‒−]/g, '-'),
  rewrite(/[–—―]|-{2,}/g, ', '),
  rewrite(/(?<!\.)\.{2,}(?= \p{Lu}|$)/gmu, '.'),
  rewrite(/\.{2,}/g, ', '),
  rewrite(/^ *(?:[•·▪●◦\p{Co}]|[-*] ) */gmu, '\n'),
  joinLines,
];

/** Last of all: symbols become words or pauses, and nothing is left that a speech program might take for markup. */
export const SYMBOLS: readonly Rewrite[] = [
  rewrite(/(?<![\p{L}'])[\p{L}']{0,20}[#^§±≥≤→\\][\p{L}']{0,20}/gu, (marked) => [marked]),
  rewrite(/&/g, ' and '),
  rewrite(/%/g, ' percent '),
  rewrite(/@/g, ' at '),
  rewrite(/\+/g, ' plus '),
  rewrite(/=/g, ' equals '),
  rewrite(/~/g, ' about '),
  rewrite(/[()[\]{}|•]| - /g, ', '),
  rewrite(/[^\p{L}\p{M}\d .,;:!?'-]/gu, ' '),
  rewrite(/ +/g, ' '),
  rewrite(/ (?=[.,;:!?])/g, ''),
  rewrite(/[.,;:!?]{2,}/g, (marks) => /[.!?]/.exec(marks)?.[0] ?? ','),
  rewrite(/^[ .,;:!?]+|(?<![ ,])[ ,]+$/g, ''),
  rewrite(/(?<=^|[.!?] )\p{Ll}/gu, (letter) => letter.toUpperCase()),
];
