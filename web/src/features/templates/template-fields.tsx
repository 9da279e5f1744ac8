import { useEffect, useRef, type ReactNode } from 'react';
import { MAX_BLANKS } from '@shared/templates/template';
import { blanksIn, fillBlanks, labelOf } from '@shared/text/blanks';
import { TextField } from '@web/components/field';
import { useDraft } from '@web/state/draft';
import { useFilling } from './filling';
import styles from './templates.module.css';

/** A field for each blank in the message. Once the message is edited by hand, only the blanks that remain have one. */
export function TemplateFields(): ReactNode {
  const { draft, edit } = useDraft();
  const filling = useFilling();
  const group = useRef<HTMLDivElement>(null);

  const message = draft.message ?? '';
  const inStep = fillBlanks(filling.wording, filling.answers) === message;
  const { wording, answers } = inStep ? filling : { wording: message, answers: {} as typeof filling.answers };
  const blanks = blanksIn(wording).slice(0, MAX_BLANKS);

  const wantsFocus = filling.fresh && inStep;
  useEffect(() => {
    if (!wantsFocus) return;
    [...(group.current?.querySelectorAll('input') ?? [])].find(({ value }) => value === '')?.focus();
    group.current?.scrollIntoView({ block: 'nearest' });
    useFilling.setState({ fresh: false });
  }, [wantsFocus]);

  function answer(blank: string, text: string): void {
    const next = { ...answers, [blank]: text };
    useFilling.setState({ wording, answers: next });
    edit({ message: fillBlanks(wording, next) });
  }

  if (blanks.length === 0) return null;
  return (
    <div ref={group} role="group" aria-label="Fill in" className={styles.blanks}>
      {blanks.map((blank) => (
        <TextField
          key={blank}
          label={labelOf(blank)}
          autoComplete="off"
          placeholder={filling.examples[blank] && `e.g. ${filling.examples[blank]}`}
          value={answers[blank] ?? ''}
          onChange={({ target }) => answer(blank, target.value)}
        />
      ))}
    </div>
  );
}
