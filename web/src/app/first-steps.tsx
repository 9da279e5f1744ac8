import type { ReactNode } from 'react';
import { Checklist } from '@web/features/readiness/checklist';
import { useSoundLines } from '@web/features/sound/use-sound-lines';

export function FirstSteps(): ReactNode {
  return <Checklist sound={useSoundLines()} />;
}
