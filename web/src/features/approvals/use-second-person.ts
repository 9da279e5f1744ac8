import { useState } from 'react';
import type { ReleaseOrder } from '@shared/api/alerts';
import { getPolicy, listApprovals } from '@shared/api/approvals';
import { aloneReasonSchema, isPending, type Approval } from '@shared/approvals/approval';
import { contentOf } from '@shared/approvals/content';
import { DEFAULT_POLICY, whySecondPerson } from '@shared/approvals/policy';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useNow } from '@web/state/now';
import { useHolds, useSession } from '@web/state/session';

const PRESENCE_POLL_MS = 10_000;

export interface SecondPersonDesk {
  /** The kind of alert that makes a second person necessary, if any does. */
  why: string | undefined;
  /** The latest that was asked for this draft. */
  approval: Approval | undefined;
  /** Whether that approval is unspent, and of the draft and voice as they now stand. */
  current: boolean;
  approversPresent: string[];
  /** Set once she has chosen to send alone. */
  aloneReason: string | undefined;
  setAloneReason: (reason: string | undefined) => void;
  /** What release needs, or nothing while the step is unfinished. */
  order: Pick<ReleaseOrder, 'approvalId' | 'aloneReason'> | undefined;
}

export function useSecondPerson(): SecondPersonDesk {
  const { plan, draft, speech, followUp, result } = useDraft();
  const { person } = useSession();
  const now = useNow(10_000);
  const [aloneReason, setAloneReason] = useState<string>();

  const policy = useApi(getPolicy, {}).data ?? DEFAULT_POLICY;
  const why = whySecondPerson(policy, plan, draft, followUp?.ready ?? false);

  const needed = useHolds(['originator']) && why !== undefined && draft.mode === 'live';
  const { approvals = [], approversPresent = [] } =
    useApi(listApprovals, {}, { enabled: needed, refetchInterval: PRESENCE_POLL_MS }).data ?? {};
  const approval = approvals.find((asked) => asked.askedBy.id === person.id && asked.draft.id === draft.id);
  const current =
    approval !== undefined &&
    isPending(approval, now) &&
    contentOf(approval.draft) === contentOf(draft) &&
    (speech.voice === undefined || result.verdict === 'request' || approval.voiceId === speech.voice.id);

  function order(): SecondPersonDesk['order'] {
    if (!needed) return {};
    if (current && approval.status === 'approved') return { approvalId: approval.id };
    return aloneReasonSchema.safeParse(aloneReason).success ? { aloneReason } : undefined;
  }

  return { why, approval, current, approversPresent, aloneReason, setAloneReason, order: order() };
}
