import { useEffect } from 'react';
import type { Draft } from '@shared/alert/draft';
import { endOf, listenersClock } from '@shared/plans/end-of';
import type { Plan } from '@shared/plans/plan';
import { withEnd } from '@shared/templates/end-time';
import { textsIn } from '@shared/templates/texts';
import { useDraft } from '@web/state/draft';
import { serverNow } from '@web/state/now';
import { useFilling } from './filling';

export function endTimeOf(plan: Plan, draft: Draft): { words: string; basis: string } {
  const now = serverNow();
  const basis = JSON.stringify([draft.durationMinutes, listenersClock(plan, draft, now)]);
  return { words: endOf(plan, draft, now), basis };
}

/** Moves the end time that a template wrote in, when the period or the area's clock changes. One that was typed stays as it is. */
export function useEndTime(): void {
  const { plan, draft, edit } = useDraft();
  useEffect(() => {
    const { end, answers } = useFilling.getState();
    // The draft is another by now, if it does not have those words.
    if (!end || !Object.values(textsIn(draft)).join().includes(end.words)) return;
    const { words, basis } = endTimeOf(plan, draft);
    if (basis === end.basis) return;
    const moved = Object.entries(answers).map(
      ([blank, answer]) => [blank, answer === end.words ? words : answer] as const,
    );
    useFilling.setState({ end: { words, basis }, answers: Object.fromEntries(moved) });
    edit(withEnd(draft, end.words, words));
  }, [plan, draft, edit]);
}
