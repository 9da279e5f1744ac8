import { useState, type ReactNode } from 'react';
import { Button } from '@web/components/button';
import { Row, Stack } from '@web/components/layout';
import type { Plan } from '@shared/plans/plan';
import styles from './edit.module.css';
import type { Editor } from './editor';

interface Props<Entry> {
  plan: Plan;
  /** "rule", "script". */
  noun: string;
  entries: readonly Entry[];
  blank: Entry;
  onChange: (entries: Entry[]) => void;
  fault: (path: string) => string | undefined;
  summary: (entry: Entry) => string;
  fields: (editor: Editor<Entry>) => ReactNode;
}

/** A list in which each entry is a sentence until it is opened. One is open at a time, and any that has a fault. */
export function Entries<Entry>({
  plan,
  noun,
  entries,
  blank,
  onChange,
  fault,
  summary,
  fields,
}: Props<Entry>): ReactNode {
  const [opened, open] = useState<number>();
  function rearrange(next: Entry[], nowOpen?: number): void {
    onChange(next);
    open(nowOpen);
  }

  return (
    <>
      {entries.map((value, index) => {
        const isOpen = index === opened || fault(String(index)) !== undefined;
        const others = entries.toSpliced(index, 1);
        return (
          <details key={index} open={isOpen} className={styles.entry}>
            <summary
              onClick={(event) => {
                event.preventDefault();
                open(isOpen ? undefined : index);
              }}
            >
              {index + 1}. {summary(value)}
            </summary>
            {isOpen && (
              <Stack onFocus={() => open(index)}>
                {fields({
                  plan,
                  value,
                  set: (change) => onChange(entries.with(index, { ...value, ...change })),
                  fault: (path) => fault(`${index}.${path}`),
                })}
                <Row>
                  {index > 0 && (
                    <Button onClick={() => rearrange(others.toSpliced(index - 1, 0, value), index - 1)}>Move up</Button>
                  )}
                  <Button onClick={() => rearrange(others)}>Remove this {noun}</Button>
                </Row>
              </Stack>
            )}
          </details>
        );
      })}
      <Row>
        <Button onClick={() => rearrange([...entries, blank], entries.length)}>Add a {noun}</Button>
      </Row>
    </>
  );
}
