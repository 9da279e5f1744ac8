import type { ReactNode } from 'react';
import { TextField } from '@web/components/field';
import type { bind } from '@web/components/form';
import { FieldRow } from '@web/components/layout';

/** The document that a change to a plan rests on. */
export function BasisFields({ field }: { field: (name: 'reference' | 'date') => ReturnType<typeof bind> }): ReactNode {
  return (
    <FieldRow>
      <TextField label="Reference" hint="The memorandum, letter or edition that says so." {...field('reference')} />
      <TextField label="Its date" type="date" {...field('date')} />
    </FieldRow>
  );
}
