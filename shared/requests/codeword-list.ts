import { fail, succeed, type Result } from '@shared/result';
import { decodeText } from '@shared/text/decode-text';
import { normalized } from '@shared/text/normalize';

export const MAX_CODEWORD_FILE_BYTES = 64 * 1024;
export const MAX_CODEWORD_CHARACTERS = 64;
const MAX_CODEWORDS = 400;
const MOST_TITLE_LINES = 6;

/** Anything else is markup or a wrong encoding, and nobody could say it over the phone. */
const SPEAKABLE = /^[\p{Script=Latin}\d][\p{Script=Latin}\d '.-]*$/u;

/** Were a column's heading kept, or a title above it, it would be a codeword that anyone could guess. */
const HEADING = /^(?:(?:authenticat\w+ )?(?:code ?)?words?(?: list)?|codes?|sep=)$/;

/** A codeword is heard over the phone, so case and spacing mean nothing. */
export function plainCodeword(typed: string): string {
  return normalized(typed, 'NFKC')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** One codeword a line. A fault names its line and never its words. */
export function readCodewordList(bytes: Uint8Array): Result<string[]> {
  const text = decodeText(bytes, MAX_CODEWORD_FILE_BYTES);
  if (!text.ok) return text;
  const rows = text.value.split('\n').map((line) =>
    line
      .split(/[,;\t]/)
      .map((cell) => plainCodeword(cell.replaceAll('"', '')))
      .filter(Boolean),
  );
  const heading = rows.slice(0, MOST_TITLE_LINES).findLastIndex(([first = '']) => HEADING.test(first));
  const words = new Set<string>();
  for (const [index, [word, ...others]] of rows.entries()) {
    if (index <= heading || word === undefined || /^(?:#|```)/.test(word)) continue;
    if (others.length > 0) return fail(`Line ${index + 1} has several columns. Keep only the codewords, one a line.`);
    if (word.length > MAX_CODEWORD_CHARACTERS || !SPEAKABLE.test(word)) {
      return fail(
        `Line ${index + 1} is not a codeword. Use up to ${MAX_CODEWORD_CHARACTERS} plain letters and digits, saved as UTF-8.`,
      );
    }
    words.add(word);
  }
  if (words.size === 0) return fail('The file holds no codewords. Put one on each line.');
  if (words.size > MAX_CODEWORDS) return fail(`The file holds ${words.size} codewords. Keep it to ${MAX_CODEWORDS}.`);
  return succeed([...words]);
}
