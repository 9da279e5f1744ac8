import type { ReactNode } from 'react';

export function RequestNotices(): ReactNode {
  return null;
}
