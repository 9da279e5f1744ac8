import type { ReactNode } from 'react';
import { create } from 'zustand';
import { listAll } from '@shared/text/words';
import { Button } from '@web/components/button';
import { describeInside, useTownsInside } from '@web/components/map/towns-inside';
import styles from './picker.module.css';
import type { Picking } from './picking';

/** More would crowd out the warning. The sentence says "includes", and claims no more. */
const MOST_WRITTEN = 12;

/** Outlives the composer, so that after a visit to Review the old towns are still replaced, and not added to. */
const useWritten = create<{ written?: string }>(() => ({}));

export interface Message {
  text: string;
  onChange: (text: string) => void;
}

export function WhoIsInside({ picking, message }: { picking: Picking; message: Message | undefined }): ReactNode {
  const inside = useTownsInside(picking.geography.fips, picking.shapes);
  const { written } = useWritten();
  if (!inside) return undefined;
  const names = [...new Set(inside.towns.map(({ name }) => name))];
  const sentence = `The area includes ${listAll(names.slice(0, MOST_WRITTEN))}.`;
  const isWritten = message?.text.includes(sentence);
  const earlier = written !== undefined && message?.text.includes(written) ? written : undefined;

  function write({ text, onChange }: Message): void {
    onChange(earlier ? text.replace(earlier, () => sentence) : `${text.trimEnd()} ${sentence}`.trim());
    useWritten.setState({ written: sentence });
  }

  const which = names.length > MOST_WRITTEN ? `the ${MOST_WRITTEN} largest` : 'these';
  return (
    <div className={styles.inside}>
      <p role="status">{describeInside(inside)}</p>
      {message && names.length > 0 && (
        <Button busy={isWritten} onClick={() => write(message)}>
          {isWritten ? 'Named in the message' : earlier ? 'Update the message' : `Name ${which} in the message`}
        </Button>
      )}
    </div>
  );
}
