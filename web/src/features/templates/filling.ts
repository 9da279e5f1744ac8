import { create } from 'zustand';
import type { Answers } from '@shared/text/blanks';

interface Filling {
  /** The message with its blanks still open. */
  wording: string;
  answers: Answers;
  examples: Answers;
  /** True from the choice of a template until its first empty field has the focus. */
  fresh: boolean;
}

/** How the message came to be, for as long as it has not been edited by hand. The draft holds only the result. */
export const useFilling = create<Filling>(() => ({ wording: '', answers: {}, examples: {}, fresh: false }));
