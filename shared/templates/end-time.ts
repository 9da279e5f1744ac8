import type { Draft } from '@shared/alert/draft';
import { blanksIn } from '@shared/text/blanks';
import { reworded } from './texts';

/** The blanks for a time that only ever come after "until". The period answers these. */
export function endBlanks(wording: string): string[] {
  const others = blanksIn(wording.replace(/\buntil \[/gi, ''));
  return blanksIn(wording).filter((blank) => /\bTIME\b/i.test(blank) && !others.includes(blank));
}

/** The texts, with "until `to`" wherever they have "until `from`". */
export function withEnd(
  draft: Pick<Draft, 'message' | 'phone'>,
  from: string,
  to: string,
): Pick<Draft, 'message' | 'phone'> {
  return reworded(draft, (text) => text.replaceAll(`ntil ${from}`, `ntil ${to}`));
}
