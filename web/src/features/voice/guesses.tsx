import { useMutation } from '@tanstack/react-query';
import { Play, X } from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactNode } from 'react';
import type { Guess } from '@shared/speech/guess';
import {
  describePronunciations,
  pronunciationKey,
  pronunciationSchema,
  type Pronunciation,
} from '@shared/speech/pronunciations';
import { Button } from '@web/components/button';
import { FailureNotice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import { playVoiceOnMonitor } from '@web/state/sound/monitor';
import { useGuesses } from '@web/state/voice';
import { loadSample } from './sample';
import styles from './voice.module.css';

const SettleGuess = lazy(async () => ({ default: (await import('./settle-guess')).SettleGuess }));

/** What the voice is unsure of, each a click from being heard, and how this alert has settled the rest. */
export function Guesses(): ReactNode {
  const { plan, draft, edit } = useDraft();
  const own = draft.pronunciations ?? [];
  const keys = own.map(({ written }) => pronunciationKey(written));
  const guesses = useGuesses(plan, draft).filter(({ written }) => !keys.includes(pronunciationKey(written)));
  const [chosen, setChosen] = useState<string>();
  const open = guesses.find(({ written }) => written === chosen);
  const list = useRef<HTMLDivElement>(null);
  const listen = useMutation({
    async mutationFn({ written, readings: [spoken] }: Guess) {
      // A web address, spelled out, can be too long for a pronunciation.
      const sample = pronunciationSchema.safeParse({ written, spoken }).data ?? { written, spoken: written };
      await playVoiceOnMonitor(await loadSample(sample));
    },
  });

  function hear(guess: Guess): void {
    setChosen(guess.written);
    listen.mutate(guess);
  }

  function settle(pronunciations: Pronunciation[]): void {
    edit({ pronunciations: pronunciations.length > 0 ? pronunciations : undefined });
    setChosen(undefined);
    list.current?.focus();
  }

  if (draft.recordingId || guesses.length + own.length === 0) return null;
  return (
    <div ref={list} tabIndex={-1} role="group" aria-label="Guesses" className={styles.panel}>
      <div className={styles.guesses}>
        {guesses.length > 0 && <small>The voice is unsure of</small>}
        {guesses.map((guess) => (
          <Button
            key={guess.written}
            aria-label={`Hear ${guess.written}`}
            aria-expanded={guess === open}
            onClick={() => hear(guess)}
          >
            <Play /> {guess.written}
          </Button>
        ))}
        {own.length > 0 && <small>This alert says</small>}
        {own.map((entry) => (
          <Button
            key={entry.written}
            variant="quiet"
            aria-label={`Stop saying ${describePronunciations([entry])}`}
            onClick={() => settle(own.filter((other) => other !== entry))}
          >
            {describePronunciations([entry])} <X />
          </Button>
        ))}
      </div>
      <FailureNotice error={listen.error} />
      <Suspense>
        {open && <SettleGuess key={open.written} guess={open} onSettle={(added) => settle([...own, ...added])} />}
      </Suspense>
    </div>
  );
}
