import type { ReactNode } from 'react';
import type { CitedRule } from '@shared/plans/rule-words';

/** A rule in our words, followed by the section that it comes from. */
export function Cited({ section, children }: { section: string; children: ReactNode }): ReactNode {
  return (
    <>
      {children} <small>({section})</small>
    </>
  );
}

/** The items of a list. */
export function CitedItems({ rules }: { rules: Iterable<CitedRule> }): ReactNode {
  return [...rules].map(([section, text]) => (
    <li key={text}>
      <Cited section={section}>{text}</Cited>
    </li>
  ));
}
