import type { UseMutationResult } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Preview } from '@shared/api/plan-changes';
import { Button } from '@web/components/button';
import { Dialog } from '@web/components/dialog';
import { Row, Stack } from '@web/components/layout';
import { FailureNotice, Notice } from '@web/components/notice';
import styles from './plan.module.css';

interface Props<Input> {
  title: string;
  preview: UseMutationResult<Preview, Error, Input>;
  apply: {
    mutate: (input: Input & { query: Pick<Preview, 'basedOn'> }) => void;
    reset: () => void;
    isPending: boolean;
    error: Error | null;
  };
  onClose: () => void;
  /** The first step, which asks for the preview. */
  children: ReactNode;
}

/** A change to a plan takes two steps, and the second applies exactly what the first previewed. */
export function ChangeDialog<Input>({ title, preview, apply, onClose, children }: Props<Input>): ReactNode {
  const step = useRef<HTMLDivElement>(null);

  // Each step takes the place of the button that led to it.
  useEffect(
    () => step.current?.querySelector<HTMLElement>('ul, input:not([hidden]), select, button')?.focus(),
    [preview.isSuccess],
  );

  function goBack(): void {
    apply.reset();
    preview.reset();
  }

  return (
    <Dialog wide title={title} onClose={onClose}>
      <Stack ref={step}>
        {preview.isSuccess ? (
          <>
            <p>Nothing has changed yet. Once applied, this binds every agency under the plan at once.</p>
            <ul aria-label="What would change" tabIndex={0} className={styles.changes}>
              {preview.data.changes.map((change, index) => (
                <li key={index}>{change}</li>
              ))}
            </ul>
            {preview.data.cautions.map((caution) => (
              <Notice key={caution} tone="warning">
                {caution}
              </Notice>
            ))}
            <FailureNotice error={apply.error} />
            <Row>
              <Button
                variant="primary"
                busy={apply.isPending}
                onClick={() => apply.mutate({ ...preview.variables, query: { basedOn: preview.data.basedOn } })}
              >
                Apply these changes
              </Button>
              <Button onClick={goBack}>Back</Button>
            </Row>
          </>
        ) : (
          children
        )}
      </Stack>
    </Dialog>
  );
}
