import type { ReactNode } from 'react';

export function TemplateFields(): ReactNode {
  return null;
}
