import { plainText } from './spoken-form';

const DIGITS = 'cero uno dos tres cuatro cinco seis siete ocho nueve'.split(' ');

function inDigits(number: string): string {
  const groups = number.replace(/^(?<first>\d)-1-1$/, '$<first>11').match(/\d+/g) ?? [];
  return groups.map((group) => Array.from(group, (digit) => DIGITS[Number(digit)]).join(' ')).join(', ');
}

/** What a Spanish speech program is given. It reads numbers by itself, but would take one to be dialled for a count. */
export function spanishSpokenForm(text: string): string {
  return plainText(text).replace(
    /(?:\(\d{3}\) ?|\b\d{3}[-. ])?\b\d{3}-\d{4}\b|(?<=\b(?:al|el|marque) )[2-9]-?1-?1\b/gi,
    inDigits,
  );
}
