import type { ReactNode } from 'react';

export function Advice(): ReactNode {
  return null;
}
