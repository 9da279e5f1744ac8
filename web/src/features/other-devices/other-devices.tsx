import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import type { Mode } from '@shared/alert/draft';
import { useSession } from '@web/state/session';

/** If its script cannot be fetched, drafts stay in this browser and all else works. */
const DraftNews = lazy<ComponentType<{ mode: Mode }>>(() =>
  import('./draft-news').then(
    (loaded) => ({ default: loaded.DraftNews }),
    () => ({ default: () => null }),
  ),
);

export function OtherDevices(): ReactNode {
  const { mode } = useSession();
  return <Suspense>{mode && <DraftNews mode={mode} />}</Suspense>;
}
