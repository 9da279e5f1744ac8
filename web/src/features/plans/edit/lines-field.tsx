import { useState, type ReactNode } from 'react';
import { TextAreaField } from '@web/components/field';

interface Props {
  label: string;
  error: string | undefined;
  lines: readonly string[] | undefined;
  onChange: (lines: string[]) => void;
}

/** A list of texts. What is typed is kept as it is, since an empty line is on the way to the next entry. */
export function LinesField({ lines = [], onChange, ...field }: Props): ReactNode {
  const [typed, setTyped] = useState(lines.join('\n'));
  function change(text: string): void {
    setTyped(text);
    onChange(text.split('\n').filter((line) => line.trim() !== ''));
  }
  return (
    <TextAreaField
      {...field}
      hint="One on each line."
      rows={3}
      value={typed}
      onChange={({ target }) => change(target.value)}
    />
  );
}
