import type { ReactNode } from 'react';

export function TrainingPage(): ReactNode {
  return null;
}
