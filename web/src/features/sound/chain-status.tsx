import type { ReactNode } from 'react';

export function ChainStatus(): ReactNode {
  return null;
}
