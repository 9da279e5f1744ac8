import type { ReactNode } from 'react';
import { describePronunciations, pronunciationKey } from '@shared/speech/pronunciations';
import { listAll, minutesAndSeconds } from '@shared/text/words';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import { useGuesses } from '@web/state/voice';

/** For Review: wherever what is heard may differ from what is read. None of it blocks. */
export function VoiceNotices(): ReactNode {
  const { plan, draft, speech } = useDraft();
  const guesses = useGuesses(plan, draft).map(({ written }) => `“${written}”`);
  const changed = (draft.pronunciations ?? []).filter(
    ({ written, spoken }) => pronunciationKey(written) !== pronunciationKey(spoken),
  );
  const { notice, spanishSeconds } = speech.voice ?? {};
  const sentences = [
    guesses.length > 0 && `The voice is unsure of ${listAll(guesses)}. You can hear and mend that in the draft.`,
    changed.length > 0 && `This alert says ${describePronunciations(changed)}.`,
    spanishSeconds !== undefined &&
      `The Spanish follows the English, and takes ${minutesAndSeconds(Math.ceil(spanishSeconds))}.`,
  ].filter(Boolean);
  return (
    <>
      {notice && <Notice tone="warning">{notice}</Notice>}
      {sentences.length > 0 && <Notice tone="info">{sentences.join(' ')}</Notice>}
    </>
  );
}
