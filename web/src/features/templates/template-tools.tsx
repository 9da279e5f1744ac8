import type { ReactNode } from 'react';

export function TemplateTools(): ReactNode {
  return null;
}
