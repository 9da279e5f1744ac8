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
const HEADING = /^(?:words?(?: list)?|codes?|sep=)$|\b(?:code ?words?|authenticat(?:ors?|ion))\b/;

/** "1.", "(1)", "1 -" or a bullet. */
const LIST_MARK = /^(?:\(?\d{1,3}(?:[.):]| -)(?!\d)|[-–•·]|\*(?= )) ?/;
const BARE_NUMBER = /^\d{1,3} /;

/** How the lines are marked, if they are. A bare number may be part of a codeword, unless the lines count up from 1. */
function listMarkOf(lines: readonly string[]): RegExp | undefined {
  if (lines.some((line) => LIST_MARK.test(line))) return LIST_MARK;
  return lines.some((line, index) => /^0?1 /.test(line) && /^0?2 /.test(lines[index + 1] ?? ''))
    ? BARE_NUMBER
    : undefined;
}

/** A codeword is heard over the phone, so case and spacing mean nothing. */
export function plainCodeword(typed: string): string {
  return normalized(typed, 'NFKC')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('’', "'")
    .replace(/\s{2,}|[^\S ]/g, ' ')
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
  const lines = rows.map(([first = '']) => first);
  const mark = listMarkOf(lines.filter(Boolean));
  const top = lines.slice(0, MOST_TITLE_LINES + 1);
  // Whatever stands above a marked list is its title.
  const heading =
    mark && lines.filter((line) => mark.test(line)).length > 1
      ? top.findIndex((line) => mark.test(line)) - 1
      : top.findLastIndex((line) => HEADING.test(line));
  const words = new Set<string>();
  for (const [index, [line, ...others]] of rows.entries()) {
    if (index <= heading || line === undefined || /^(?:#|```)/.test(line)) continue;
    if (mark && !mark.test(line)) {
      return fail(`Line ${index + 1} lacks the number or bullet that other lines have. Mark every codeword, or none.`);
    }
    const word = mark ? line.replace(mark, '') : line;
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
