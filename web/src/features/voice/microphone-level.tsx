import { useRef, useState, type ReactNode } from 'react';
import { fromDecibels } from '@shared/audio/level';
import { LevelMeter } from '@web/components/level-meter';
import type { Microphone } from './microphone';
import styles from './voice.module.css';

const CLIPPING = fromDecibels(-0.5);
const WARNING_MS = 3000;

/** A voice that clips at the microphone cannot be mended later, so that is said in words. */
export function MicrophoneLevel({ microphone }: { microphone: Microphone | undefined }): ReactNode {
  const clippedAt = useRef(-Infinity);
  const [tooLoud, setTooLoud] = useState(false);

  function readPeak(): number {
    const peak = microphone?.peak() ?? 0;
    if (peak > CLIPPING) clippedAt.current = performance.now();
    setTooLoud(performance.now() - clippedAt.current < WARNING_MS);
    return peak;
  }

  return (
    <div className={styles.level}>
      <LevelMeter label="Level" readPeak={readPeak} />
      <small role="status" className={tooLoud ? styles.warning : undefined}>
        {tooLoud ? 'Too loud. Move back from the microphone.' : 'Speak, and see that the meter moves.'}
      </small>
    </div>
  );
}
