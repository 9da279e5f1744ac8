import { createContext, use, type ReactNode } from 'react';
import type { Edit } from '@shared/plans/edit';
import { Button } from '@web/components/button';
import { classNames } from '@web/components/class-names';
import styles from './edit.module.css';

/** Opens the form for an edit. Missing for a reader who may not change this plan. */
export const OpenEdit = createContext<((edit: Edit) => void) | undefined>(undefined);

/** `of` makes it a small "Edit" beside one entry of a list. */
export function EditButton({ edit, of, children }: { edit: Edit; of?: string; children?: ReactNode }): ReactNode {
  const open = use(OpenEdit);
  return (
    open && (
      <Button
        className={classNames('screen-only', of !== undefined && styles.small)}
        aria-label={of && `Edit ${of}`}
        onClick={() => open(edit)}
      >
        {children ?? 'Edit'}
      </Button>
    )
  );
}
