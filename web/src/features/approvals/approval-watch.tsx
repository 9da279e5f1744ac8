import { useEffect, type ReactNode } from 'react';
import { listApprovals, voidApproval } from '@shared/api/approvals';
import { contentOf } from '@shared/approvals/content';
import { useAction, useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useHolds, useSession } from '@web/state/session';

/**
 * Gives up an approval at the first edit, so that nobody goes on reading a draft that has changed. Release would
 * refuse it in any case.
 */
export function ApprovalWatch(): ReactNode {
  const { draft } = useDraft();
  const { person } = useSession();
  const enabled = useHolds(['originator']) && draft.mode === 'live';
  const { mutate } = useAction(voidApproval);
  const id = useApi(listApprovals, {}, { enabled }).data?.approvals.find(
    (approval) =>
      (approval.status === 'asked' || approval.status === 'approved') &&
      approval.askedBy.id === person.id &&
      approval.draft.id === draft.id &&
      contentOf(approval.draft) !== contentOf(draft),
  )?.id;

  useEffect(() => {
    if (id !== undefined) mutate({ params: { id }, body: { cause: 'edited' } });
  }, [id, mutate]);
  return null;
}
