import { useEffect, useState, type ReactNode } from 'react';
import { toDecibels } from '@shared/audio/level';
import type { Microphone } from './microphone';
import styles from './voice.module.css';

const READING_MS = 80;
/** The verdict is on the loudest of the last three seconds, so that it holds still between words. */
const REMEMBERED_READINGS = 38;
const FLOOR_DBFS = -60;
const QUIET_DBFS = -36;
const CLIPPING_DBFS = -1;

function verdictOn(dbfs: number): string {
  if (dbfs <= FLOOR_DBFS) return 'No sound';
  if (dbfs < QUIET_DBFS) return 'Quiet';
  return dbfs < CLIPPING_DBFS ? 'Good level' : 'Too loud: move back';
}

export function LevelMeter({ microphone }: { microphone: Microphone | undefined }): ReactNode {
  const [readings, setReadings] = useState<number[]>([]);
  useEffect(() => {
    const timer = setInterval(() => {
      const dbfs = toDecibels(microphone?.peak() ?? 0);
      setReadings((before) => [dbfs, ...before.slice(0, REMEMBERED_READINGS)]);
    }, READING_MS);
    return () => clearInterval(timer);
  }, [microphone]);

  const now = Math.max(FLOOR_DBFS, Math.round(readings[0] ?? FLOOR_DBFS));
  const loudest = Math.max(FLOOR_DBFS, ...readings);
  return (
    <div className={styles.level}>
      <span>
        <b>{verdictOn(loudest)}</b>
        {loudest > FLOOR_DBFS && <small>Peak {Math.round(loudest)} dBFS</small>}
      </span>
      <meter
        aria-label="Microphone level, dBFS"
        min={FLOOR_DBFS}
        max={0}
        high={CLIPPING_DBFS}
        optimum={-12}
        value={now}
      />
    </div>
  );
}
