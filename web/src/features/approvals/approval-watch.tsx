import { useEffect, useRef, type ReactNode } from 'react';
import { listApprovals, voidApproval } from '@shared/api/approvals';
import { contentOf } from '@shared/approvals/content';
import { useAction, useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useHolds, useSession } from '@web/state/session';

/** More keystrokes than fit in the wait for a slow server's answer. */
const VERSIONS_REMEMBERED = 200;

/**
 * Gives up an approval at the first edit, so that nobody goes on reading a draft that has changed. Release would
 * refuse it in any case. A device that never held the words that were asked about is only behind, and gives up nothing.
 */
export function ApprovalWatch(): ReactNode {
  const { draft } = useDraft();
  const { person } = useSession();
  const enabled = useHolds(['originator']) && draft.mode === 'live';
  const { mutate } = useAction(voidApproval);
  const asked = useApi(listApprovals, {}, { enabled }).data?.approvals.find(
    (approval) =>
      (approval.status === 'asked' || approval.status === 'approved') &&
      approval.askedBy.id === person.id &&
      approval.draft.id === draft.id,
  );
  const [content, askedContent] = [contentOf(draft), asked && contentOf(asked.draft)];
  const id = askedContent === content ? undefined : asked?.id;

  const held = useRef<string[]>([]);
  useEffect(() => {
    held.current = [content, ...held.current.slice(0, VERSIONS_REMEMBERED)];
  }, [content]);

  useEffect(() => {
    if (id !== undefined && held.current.includes(askedContent ?? ''))
      mutate({ params: { id }, body: { cause: 'edited' } });
  }, [id, askedContent, mutate]);
  return null;
}
