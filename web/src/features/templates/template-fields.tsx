import { useEffect, useRef, type ReactNode } from 'react';
import { labelOf } from '@shared/text/blanks';
import { Button } from '@web/components/button';
import { TextField } from '@web/components/field';
import { useBlanks, useFilling } from './filling';
import styles from './templates.module.css';
import { useEndTime } from './use-end-time';

const MAY_BE_UNKNOWN = ['[SUSPECT]', '[VEHICLE]'];
/** These run long, so each has a line to itself. */
const DESCRIPTIONS = ['[CHILD]', '[PERSON]', ...MAY_BE_UNKNOWN];

/** A field for each blank in the words. Once they are edited by hand, only the blanks that remain have one. */
export function TemplateFields(): ReactNode {
  const { blanks, answers, inStep, answer } = useBlanks();
  const filling = useFilling();
  useEndTime();
  const group = useRef<HTMLDivElement>(null);

  const wantsFocus = filling.fresh && inStep;
  useEffect(() => {
    if (!wantsFocus) return;
    [...(group.current?.querySelectorAll('input') ?? [])].find(({ value }) => value === '')?.focus();
    group.current?.scrollIntoView({ block: 'nearest' });
    useFilling.setState({ fresh: false });
  }, [wantsFocus]);

  const field = (blank: string): ReactNode => (
    <TextField
      key={blank}
      label={labelOf(blank)}
      autoComplete="off"
      placeholder={filling.examples[blank] && `e.g. ${filling.examples[blank]}`}
      value={answers[blank] ?? ''}
      onChange={({ target }) => answer({ [blank]: target.value })}
    />
  );

  if (blanks.length === 0) return null;
  const descriptions = blanks.filter((blank) => DESCRIPTIONS.includes(blank));
  return (
    <div
      ref={group}
      role="group"
      aria-label="Fill in"
      className={styles.blanks}
      data-describes={descriptions.length > 0 || undefined}
    >
      {descriptions.map((blank) => (
        <div key={blank} className={styles.description}>
          {field(blank)}
          {MAY_BE_UNKNOWN.includes(blank) && (
            <Button
              aria-label={`The ${labelOf(blank).toLowerCase()} is unknown`}
              onClick={() => answer({ [blank]: 'unknown' })}
            >
              Unknown
            </Button>
          )}
        </div>
      ))}
      {blanks.filter((blank) => !descriptions.includes(blank)).map(field)}
    </div>
  );
}
