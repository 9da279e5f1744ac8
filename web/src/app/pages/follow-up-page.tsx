import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { followUpKindSchema } from '@shared/alert/draft';
import { Page } from '@web/components/page';
import { ModeChoice } from '@web/features/account/mode-choice';
import { BeginFollowUp } from '@web/features/in-force/begin-follow-up';
import { useSession } from '@web/state/session';

/** Where a reminder leads. It is about a real alert, and only she may change her desk to Live. */
export function FollowUpPage(): ReactNode {
  const { id = '', kind: given } = useParams();
  const { mode } = useSession();
  const kind = followUpKindSchema.safeParse(given).data;
  if (!kind) return <Navigate to="/in-force" replace />;
  return mode === 'live' ? (
    <Page narrow title="Follow up your alert">
      <BeginFollowUp key={id + kind} alertId={id} kind={kind} />
    </Page>
  ) : (
    <Page narrow title="That alert is real" lead="Choose Live to follow it up. Your practice draft is kept.">
      <ModeChoice onChosen={() => undefined} />
    </Page>
  );
}
