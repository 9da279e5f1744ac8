import { fail, succeed, type Result } from '@shared/result';
import { decodeText } from '@shared/text/decode-text';

export const MAX_CODEWORD_FILE_BYTES = 64 * 1024;
export const MAX_CODEWORD_CHARACTERS = 64;
const MAX_CODEWORDS = 400;

/** Were a column's heading kept, it would be a codeword that anyone could guess. */
const HEADING = /^(?:(?:authenticat\w+ )?(?:code ?)?words?(?: list)?|codes?|sep=)$/;

/** A codeword is heard over the phone, so case and spacing mean nothing. */
export function plainCodeword(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

/** One codeword a line. A fault names its line and never its words. */
export function readCodewordList(bytes: Uint8Array): Result<string[]> {
  const text = decodeText(bytes, MAX_CODEWORD_FILE_BYTES);
  if (!text.ok) return text;
  const words = new Set<string>();
  for (const [index, line] of text.value.split('\n').entries()) {
    const [word, ...others] = line
      .split(/[,;\t]/)
      .map((cell) => plainCodeword(cell.replaceAll('"', '')))
      .filter(Boolean);
    if (word === undefined || word.startsWith('#') || HEADING.test(word)) continue;
    if (others.length > 0) return fail(`Line ${index + 1} has several columns. Keep only the codewords, one a line.`);
    if (word.length > MAX_CODEWORD_CHARACTERS || /\p{Cc}/u.test(word)) {
      return fail(
        `Line ${index + 1} is not a codeword. Use plain text of up to ${MAX_CODEWORD_CHARACTERS} characters.`,
      );
    }
    words.add(word);
  }
  if (words.size === 0) return fail('The file holds no codewords. Put one on each line.');
  if (words.size > MAX_CODEWORDS) return fail(`The file holds ${words.size} codewords. Keep it to ${MAX_CODEWORDS}.`);
  return succeed([...words]);
}
