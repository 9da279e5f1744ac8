import type { ReactNode } from 'react';
import { Page } from '@web/components/page';
import { Board } from '@web/features/in-force/board';
import { useHeardOnBoard } from '@web/features/receiver/on-the-board';
import { useDraft } from '@web/state/draft';

export function InForcePage(): ReactNode {
  const { plan, draft } = useDraft();
  const heard = useHeardOnBoard(draft.mode === 'live');
  return (
    <Page
      title={draft.mode === 'live' ? 'Alerts in force' : 'Practice alerts in force'}
      lead={
        draft.mode === 'live'
          ? `Sent from this studio under the ${plan.name} plan. Alerts from other equipment are ${heard ? 'shown only if a return input heard them' : 'not shown'}.`
          : `Your agency’s practice alerts under the ${plan.name} plan. Real alerts are shown in Live.`
      }
    >
      <Board heard={heard} />
    </Page>
  );
}
