import type { ReactNode } from 'react';

export function MonitorPage(): ReactNode {
  return null;
}
