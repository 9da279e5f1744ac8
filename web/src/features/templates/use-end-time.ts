import { useEffect } from 'react';
import { endOf, withEnd } from '@shared/templates/end-time';
import { textsIn } from '@shared/templates/texts';
import { useDraft } from '@web/state/draft';
import { serverNow } from '@web/state/now';
import { useFilling } from './filling';

/** Moves the end time that a template wrote in, when the period changes. One that was typed stays as it is. */
export function useEndTime(): void {
  const { plan, draft, edit } = useDraft();
  useEffect(() => {
    const { end, answers } = useFilling.getState();
    if (!end || end.minutes === draft.durationMinutes) return;
    // The draft is another by now, if it does not have those words.
    if (!Object.values(textsIn(draft)).join().includes(end.words)) return;
    const words = endOf(plan, draft, serverNow());
    const moved = Object.entries(answers).map(
      ([blank, answer]) => [blank, answer === end.words ? words : answer] as const,
    );
    useFilling.setState({ end: { words, minutes: draft.durationMinutes }, answers: Object.fromEntries(moved) });
    edit(withEnd(draft, end.words, words));
  }, [plan, draft, edit]);
}
