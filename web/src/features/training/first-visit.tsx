import type { ReactNode } from 'react';

export function FirstVisit(): ReactNode {
  return null;
}
