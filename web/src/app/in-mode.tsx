import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { ApprovalWatch } from '@web/features/approvals/approval-watch';
import { DraftProvider } from '@web/state/draft-provider';
import { useSession } from '@web/state/session';
import { ModePage } from './pages/mode-page';

/** The pages beneath this route act on a draft, so Live or Practice must be chosen first. */
export function InMode(): ReactNode {
  const { mode } = useSession();
  if (!mode) return <ModePage />;
  return (
    <DraftProvider key={mode} mode={mode}>
      <ApprovalWatch />
      <Outlet />
    </DraftProvider>
  );
}
