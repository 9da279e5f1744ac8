import { useMutation } from '@tanstack/react-query';
import { ChevronDown, ChevronUp, Navigation } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@web/components/button';
import { chooseMatch } from './choose-match';
import { askPosition, matchPosition } from './my-location';
import type { Picking } from './picking';
import styles from './thumb-controls.module.css';

/** Over the foot of a phone's map. The picker lays itself out around these, and opens its tools when they say so. */
export function ThumbControls({ picking }: { picking: Picking }): ReactNode {
  const [open, setOpen] = useState(false);
  const tell = (message: string): void => picking.setSketch({ outcome: { message, isFault: true } });
  const locating = useMutation({
    mutationFn: askPosition,
    onError: ({ message }) => tell(message),
    onSuccess(position) {
      const match = matchPosition(picking.geography, position);
      if (match.ok) chooseMatch(picking, match.value);
      else tell(match.reason);
    },
  });
  const { tool } = picking.sketch;

  return (
    <div className={styles.controls}>
      <Button aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? <ChevronDown /> : <ChevronUp />} {tool === 'Counties' ? 'List and tools' : `${tool} tool`}
      </Button>
      <Button busy={locating.isPending} onClick={() => locating.mutate()}>
        <Navigation /> {locating.isPending ? 'Finding you…' : 'Use my location'}
      </Button>
    </div>
  );
}
