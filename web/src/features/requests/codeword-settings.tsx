import type { ReactNode } from 'react';

export function CodewordSettings(): ReactNode {
  return null;
}
