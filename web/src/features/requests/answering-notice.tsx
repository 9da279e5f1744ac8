import type { ReactNode } from 'react';

export function AnsweringNotice(): ReactNode {
  return null;
}
