import type { ReactNode } from 'react';
import { Choice, TextAreaField, TextField } from '@web/components/field';
import { FieldRow } from '@web/components/layout';
import { flag, text, type Editor, type Part } from './editor';
import { NEW } from './openings';

export function DetailsFields(editor: Editor<Part<'details'>>): ReactNode {
  const { plan, value, set, fault } = editor;
  return (
    <>
      <FieldRow>
        <TextField label="Name" {...text(editor, 'name', 'required')} />
        <TextField label="Cited as" hint="How a finding names it." {...text(editor, 'citeAs', 'required')} />
        <TextField label="Edition" {...text(editor, 'edition', 'required')} />
      </FieldRow>
      <Choice
        label="These rules are not from the state’s plan, and each alert says so"
        {...flag(editor, 'noStatePlan')}
      />
      <TextAreaField
        label="How alerts reach stations"
        value={value.delivery?.text ?? ''}
        error={fault('delivery')}
        onChange={({ target }) => set({ delivery: target.value ? { ...NEW, text: target.value } : undefined })}
      />
      {plan.laterPlan && <TextAreaField label="Note of a later plan" {...text(editor, 'laterPlan')} />}
    </>
  );
}
