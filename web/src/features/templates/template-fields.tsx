import { useEffect, useRef, type ReactNode } from 'react';
import { labelOf } from '@shared/text/blanks';
import { TextField } from '@web/components/field';
import { useBlanks, useFilling } from './filling';
import styles from './templates.module.css';

/** A field for each blank in the words. Once they are edited by hand, only the blanks that remain have one. */
export function TemplateFields(): ReactNode {
  const { blanks, answers, inStep, answer } = useBlanks();
  const filling = useFilling();
  const group = useRef<HTMLDivElement>(null);

  const wantsFocus = filling.fresh && inStep;
  useEffect(() => {
    if (!wantsFocus) return;
    [...(group.current?.querySelectorAll('input') ?? [])].find(({ value }) => value === '')?.focus();
    group.current?.scrollIntoView({ block: 'nearest' });
    useFilling.setState({ fresh: false });
  }, [wantsFocus]);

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
          onChange={({ target }) => answer({ [blank]: target.value })}
        />
      ))}
    </div>
  );
}
