import { lazy, Suspense, type ReactNode } from 'react';

const Welcome = lazy(async () => ({ default: (await import('./welcome')).Welcome }));

export function FirstVisit(): ReactNode {
  return (
    <Suspense>
      <Welcome />
    </Suspense>
  );
}
