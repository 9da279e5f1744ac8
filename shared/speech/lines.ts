import { opensSentence, wordSet } from './common-words';

/** Nobody wraps text more narrowly than this. */
const NARROWEST_WRAP = 24;
/** Weather bulletins come in capitals, wrapped at about 69 columns. */
const FULL_BULLETIN_LINE = 55;
/** Letters differ in width, so a line that was full on the screen may be this much shorter than its neighbours. */
const FULL_SHARE = 0.8;

const endsNoSentence =
  wordSet(`a an and are at be between by for from in including into is near of on or the their to until
  with your`);
const endsName = wordSet(
  'avenue ave county counties creek drive highway lane rd river road st street am pm est edt cst cdt',
);

interface Paragraph {
  width: number;
  /** A list or a heading has no stop at its end. */
  isProse: boolean;
}

/** Whether a line ends only because its next word did not fit. */
function isWrapped(line: string, next: string, { width, isProse }: Paragraph): boolean {
  const [first = ''] = /^[\w']*/.exec(next) ?? [];
  const last = line.slice(line.lastIndexOf(' ') + 1);
  if (/^[a-z]/.test(next) || (endsNoSentence(last) && last !== 'A')) return true;
  if (/^[\w ]{1,20}: |^\d\d?[.)] /.test(next)) return false;
  const isShouted = !/[a-z]/.test(line);
  if (isShouted ? /[a-z]/.test(next) : opensSentence(first)) return false;
  if ((isShouted && line.length > FULL_BULLETIN_LINE) || endsName(first)) return true;
  const isFull = width >= NARROWEST_WRAP && line.length + 1 + first.length > width * (isShouted ? 1 : FULL_SHARE);
  return isProse && isFull && line.length >= NARROWEST_WRAP * FULL_SHARE;
}

function joinParagraph(lines: string[], isLast: boolean): string {
  const paragraph = {
    width: lines.reduce((widest, line) => Math.max(widest, line.length), 0),
    isProse: /[.!?]$/.test(lines.at(-1) ?? ''),
  };
  const ended = lines.map((line, index) => {
    const next = lines[index + 1];
    const goesOn = next === undefined ? isLast : isWrapped(line, next, paragraph);
    return goesOn || !/[\p{L}\d)"]$/u.test(line) ? line : `${line}.`;
  });
  return ended.join(' ');
}

/** A line is a sentence, unless it was only wrapped. */
export function joinLines(text: string): string {
  const lines = text.split(/\r\n|[\r\n\v\u2028\u2029]/).map((line) => line.trim());
  const paragraphs = lines.join('\n').split(/\n{2,}/);
  return paragraphs
    .map((paragraph, index) => joinParagraph(paragraph.split('\n'), index === paragraphs.length - 1))
    .join(' ')
    .replace(/ +/g, ' ')
    .trim();
}
