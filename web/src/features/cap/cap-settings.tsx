import type { ReactNode } from 'react';

export function CapSettings(): ReactNode {
  return null;
}
