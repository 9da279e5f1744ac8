import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { FollowUpKind } from '@shared/alert/draft';
import { retracts, standingOnBoard } from '@shared/alert/standing';
import { listFollowUps, type AlertInForce } from '@shared/api/alerts';
import { followUpDraft, followUpKinds } from '@shared/follow-up/drafts';
import { check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import { Button } from '@web/components/button';
import { useApi } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { serverNow } from '@web/state/now';
import { useHolds } from '@web/state/session';
import { prepareVoice } from '@web/state/voice';

const LABELS: Record<FollowUpKind, string> = {
  update: 'Update',
  repeat: 'Repeat',
  'all-clear': 'All clear',
  correction: 'Correct a false alert',
};

export function FollowUpButtons({ plan, alert }: { plan: Plan; alert: AlertInForce }): ReactNode {
  const { draft, inForce, start } = useDraft();
  const navigate = useNavigate();
  const mayAct = useHolds(['originator']) || draft.mode === 'practice';
  const followUps = useApi(listFollowUps, { query: { mode: draft.mode, plan: plan.id, alertId: alert.id } }).data ?? [];
  // Repeating an alert that has been taken back would raise it again. A correction can always be sent once more.
  const superseded = standingOnBoard(alert, followUps).kind === 'superseded';
  const kinds = followUpKinds(plan, alert).filter((kind) => !superseded || kind === 'correction');
  const corrected = followUps.some(({ kind, wholeArea }) => kind === 'correction' && wholeArea);

  function begin(kind: FollowUpKind): void {
    const now = serverNow();
    const changes = followUpDraft(plan, alert, kind, { now, inForce });
    const next = { ...changes, mode: draft.mode };
    const finished = kind !== 'all-clear' && check(plan, next, { now }).verdict === 'allowed';
    // The voice is made while she reads. Should that fail, the review page says so.
    if (finished) prepareVoice(next).catch(() => undefined);
    start(changes);
    void navigate(finished ? '/review' : '/compose');
  }

  if (!mayAct) return null;
  if (corrected) return <Button onClick={() => begin('correction')}>Send the correction again</Button>;
  // Correcting a retraction raises the alarm again, so it must not look like the way to lower one.
  const { follows } = alert.draft;
  if (retracts(follows?.kind) && kinds.length > 0) {
    return <Button onClick={() => begin('correction')}>This {follows?.kind.replace('-', ' ')} was wrong</Button>;
  }
  // None is the primary button: after a true alert, a correction must not look like the next step.
  return kinds.map((kind) => (
    <Button key={kind} onClick={() => begin(kind)}>
      {kind === 'correction' && <TriangleAlert />} {LABELS[kind]}
    </Button>
  ));
}
