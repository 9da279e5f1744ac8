import type { ReactNode } from 'react';

export function ApprovalNotices(): ReactNode {
  return null;
}
