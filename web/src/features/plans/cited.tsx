import type { ReactNode } from 'react';

/** A rule in our words, followed by the section that it comes from. */
export function Cited({ section, children }: { section: string; children: ReactNode }): ReactNode {
  return (
    <>
      {children} <small>({section})</small>
    </>
  );
}
