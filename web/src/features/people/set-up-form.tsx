import type { ReactNode } from 'react';

export function SetUpForm(_: { token: string }): ReactNode {
  return null;
}
