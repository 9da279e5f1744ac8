import { normalized } from '@shared/text/normalize';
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

/** A line is a sentence unless the next one carries on in lower case, as wrapped text does. */
function joinLines(text: string): string {
  const lines = text.split(/\r\n|[\r\n\v\u2028\u2029]/).map((line) => line.trim());
  const ended = lines.map((line, index) => {
    const next = lines[index + 1];
    // Weather bulletins come in capitals, wrapped at about 69 columns.
    const isWrapped =
      next === undefined || /^[a-z]/.test(next) || (line.length > 55 && next !== '' && !/[a-z]/.test(line));
    return isWrapped || !/[\p{L}\d)"]$/u.test(line) ? line : `${line}.`;
  });
  return ended.join(' ').replace(/ +/g, ' ').trim();
}

/** Last of all: symbols become words or pauses, and nothing is left that a speech program might take for markup. */
export const SYMBOLS: readonly Rewrite[] = [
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
