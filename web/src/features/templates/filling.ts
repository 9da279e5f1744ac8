import { create } from 'zustand';
import { MAX_BLANKS } from '@shared/templates/template';
import { carriedKeys, reworded, textsIn, type Texts } from '@shared/templates/texts';
import { blanksIn, fillBlanks, type Answers } from '@shared/text/blanks';
import { useDraft } from '@web/state/draft';

interface Filling {
  /** The texts with their blanks still open. */
  wordings: Texts;
  answers: Answers;
  examples: Answers;
  /** True from the choice of a template until its first empty field has the focus. */
  fresh: boolean;
  /** The end time that the studio wrote in, and the period and clock that it stands for. */
  end?: { words: string; basis: string };
}

/** How each text came to be, for as long as it has not been edited by hand. The draft holds only the result. */
export const useFilling = create<Filling>(() => ({ wordings: {}, answers: {}, examples: {}, fresh: false }));

interface Blanks {
  blanks: string[];
  answers: Answers;
  /** False once no text is as its template and these answers make it. */
  inStep: boolean;
  answer: (given: Answers) => void;
}

/** One answer fills its blank in the message and in each phone text. A text that is edited by hand keeps its edits. */
export function useBlanks(): Blanks {
  const { draft, edit } = useDraft();
  const filling = useFilling();
  const texts = textsIn(draft);
  const follows = (key: keyof Texts): boolean => {
    const wording = filling.wordings[key] ?? '';
    return blanksIn(wording).length > 0 && fillBlanks(wording, filling.answers) === texts[key];
  };
  const open = reworded(draft, (text, key) => (follows(key) ? (filling.wordings[key] ?? '') : text));
  const wordings = textsIn(open);
  const carried = carriedKeys(draft);
  const inStep = (Object.keys(texts) as (keyof Texts)[]).some(follows);
  const answers = inStep ? filling.answers : {};

  return {
    blanks: blanksIn(carried.map((key) => wordings[key]).join('\n')).slice(0, MAX_BLANKS),
    answers,
    inStep,
    answer(given) {
      const next = { ...answers, ...given };
      useFilling.setState({ wordings, answers: next });
      edit(reworded(open, (wording) => fillBlanks(wording, next)));
    },
  };
}
