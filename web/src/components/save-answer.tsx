import type { ReactNode } from 'react';
import { Button } from './button';
import { saveFile } from './files';

/** What IPAWS answered, as it came. It is saved as text, so that no browser runs it. */
export function SaveAnswer({ answer }: { answer: unknown }): ReactNode {
  if (typeof answer !== 'string' || answer === '') return null;
  return (
    <Button variant="quiet" className="screen-only" onClick={() => saveFile('ipaws-answer.txt', 'text/plain', answer)}>
      Save the raw answer
    </Button>
  );
}
