import type { ReactNode } from 'react';

export function SecondPersonSettings(): ReactNode {
  return null;
}
