import { lazy, Suspense, type ReactNode } from 'react';
import { useSession } from '@web/state/session';

const LatestDrill = lazy(async () => ({ default: (await import('./latest-drill')).LatestDrill }));

/** Nothing of training is loaded or shown in Live. */
export function DrillBar(): ReactNode {
  return <Suspense>{useSession().mode === 'practice' && <LatestDrill />}</Suspense>;
}
