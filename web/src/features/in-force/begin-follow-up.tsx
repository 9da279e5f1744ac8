import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { FollowUpKind } from '@shared/alert/draft';
import { getAlert, getFollowUpDraft } from '@shared/api/alerts';
import { ButtonLink } from '@web/components/button';
import { Loading } from '@web/components/loaded';
import { Notice } from '@web/components/notice';
import { call } from '@web/state/api';
import { useDraft, type DraftChanges } from '@web/state/draft';

async function answerToReminder(id: string, kind: FollowUpKind): Promise<DraftChanges> {
  const { draft } = await call(getFollowUpDraft, { params: { id }, query: { kind } });
  if (kind !== 'update') return draft;
  // An update otherwise ends with its alert, which is about to.
  return { ...draft, durationMinutes: (await call(getAlert, { params: { id } })).draft.durationMinutes };
}

/** Opens the composer on a follow-up. One that she has begun already is kept as it is. */
export function BeginFollowUp({ alertId, kind }: { alertId: string; kind: FollowUpKind }): ReactNode {
  const { draft, start } = useDraft();
  const navigate = useNavigate();
  const { mutate: begin, error } = useMutation({
    async mutationFn() {
      if (draft.follows?.alertId !== alertId || draft.follows.kind !== kind)
        start(await answerToReminder(alertId, kind));
    },
  });

  useEffect(
    () => begin(undefined, { onSuccess: () => void navigate('/compose', { replace: true }) }),
    [begin, navigate],
  );

  return error ? (
    <Notice tone="failed" actions={<ButtonLink to="/in-force">In force</ButtonLink>}>
      {error.message}
    </Notice>
  ) : (
    <Loading />
  );
}
