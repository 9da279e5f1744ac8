import type { ReactNode } from 'react';

export function PronunciationSettings(): ReactNode {
  return null;
}
