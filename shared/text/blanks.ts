import { capitalized } from './words';

/** `[LIKE THIS]`: brackets whose first letter is a capital. `check` refuses these, and each has a field. */
const BLANK = /\[[^\p{L}[\]]*\p{Lu}[^[\]]*\]/gu;

/** What has been typed for each blank, by the blank as it is written. */
export type Answers = Partial<Record<string, string>>;

/** Each once, in order, with its brackets. */
export function blanksIn(text: string): string[] {
  return [...new Set(text.match(BLANK))];
}

export function withoutBlanks(text: string): string {
  return text.replace(BLANK, '…');
}

/** "[WHAT TO DO]" is "What to do". */
export function labelOf(blank: string): string {
  return capitalized(blank.slice(1, -1).trim().toLowerCase());
}

/** A blank with no answer stays as it is. An answer is fitted to its sentence: one capital before, one stop after. */
export function fillBlanks(wording: string, answers: Answers): string {
  const stop = new RegExp(`(${BLANK.source})(\\.?)`, 'gu');
  return wording.replace(stop, (whole, blank: string, period: string, index: number) => {
    const answer = answers[blank]?.trim() ?? '';
    if (!/[\p{L}\p{N}]/u.test(answer)) return whole;
    const opensSentence = /^$|[.!?]$/.test(wording.slice(0, index).trimEnd().slice(-1));
    return (opensSentence ? capitalized(answer) : answer) + (/[.!?]$/.test(answer) ? '' : period);
  });
}
