import { useMutation } from '@tanstack/react-query';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { FollowUpKind } from '@shared/alert/draft';
import { getFollowUpDraft, type AlertInForce } from '@shared/api/alerts';
import { followUpKinds } from '@shared/follow-up/drafts';
import { judgeFollowUp } from '@shared/follow-up/judge';
import { check } from '@shared/plans/check';
import type { Plan } from '@shared/plans/plan';
import { Button } from '@web/components/button';
import { FailureNotice } from '@web/components/notice';
import { call } from '@web/state/api';
import { useDraft } from '@web/state/draft';
import { useAlertsInForce } from '@web/state/in-force';
import { useNow } from '@web/state/now';
import { useHolds } from '@web/state/session';
import { prepareVoice } from '@web/state/voice';

const LABELS: Record<FollowUpKind, string> = {
  update: 'Update',
  repeat: 'Repeat',
  'all-clear': 'All clear',
  correction: 'Correct a false alert',
};

function labelFor({ draft, account }: AlertInForce, kind: FollowUpKind): ReactNode {
  if (kind !== 'correction') return LABELS[kind];
  if (account.fates.every((fate) => fate.kind === 'false')) return 'Send the correction again';
  // Correcting a retraction raises the alarm again, so it must not look like the way to lower one.
  if (account.says !== 'warning') return `This ${draft.follows?.kind.replace('-', ' ')} was wrong`;
  return (
    <>
      <TriangleAlert /> {LABELS[kind]}
    </>
  );
}

export function FollowUpButtons({ plan, alertId }: { plan: Plan; alertId: string }): ReactNode {
  const { draft, start } = useDraft();
  const navigate = useNavigate();
  const mayAct = useHolds(['originator']) || draft.mode === 'practice';
  const alerts = useAlertsInForce(draft.mode, plan.id, alertId) ?? [];
  const facts = { plan, alerts, now: useNow(10_000) };
  const alert = alerts.find(({ id }) => id === alertId);

  const begin = useMutation({
    async mutationFn({ kind, agencyId }: { kind: FollowUpKind; agencyId: string }) {
      const { draft: ready } = await call(getFollowUpDraft, { params: { id: alertId }, query: { kind } });
      const moment = { now: facts.now, followUp: judgeFollowUp(facts, agencyId, ready) };
      const finished = kind !== 'all-clear' && check(plan, ready, moment).verdict === 'allowed';
      // The voice is made while she reads. Should that fail, the review page says so.
      if (finished) prepareVoice(ready).catch(() => undefined);
      start(ready);
      void navigate(finished ? '/review' : '/compose');
    },
  });

  if (!mayAct || !alert) return null;
  // None is the primary button: after a true alert, a correction must not look like the next step.
  return (
    <>
      {followUpKinds(facts, alert).map((kind) => (
        <Button key={kind} busy={begin.isPending} onClick={() => begin.mutate({ kind, agencyId: alert.agency.id })}>
          {labelFor(alert, kind)}
        </Button>
      ))}
      <FailureNotice error={begin.error} />
    </>
  );
}
