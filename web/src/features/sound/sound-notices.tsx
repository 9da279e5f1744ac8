import type { ReactNode } from 'react';

export function SoundNotices(): ReactNode {
  return null;
}
