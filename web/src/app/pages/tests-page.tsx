import type { ReactNode } from 'react';

export function TestsPage(): ReactNode {
  return null;
}
