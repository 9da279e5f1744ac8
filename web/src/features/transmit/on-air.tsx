import type { ReactNode } from 'react';

export function OnAir(): ReactNode {
  return null;
}
