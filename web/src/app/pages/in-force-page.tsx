import type { ReactNode } from 'react';

export function InForcePage(): ReactNode {
  return null;
}
