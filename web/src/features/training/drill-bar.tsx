import type { ReactNode } from 'react';

export function DrillBar(): ReactNode {
  return null;
}
