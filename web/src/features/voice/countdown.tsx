import { useEffect, useState, type ReactNode } from 'react';
import { minutesAndSeconds } from '@shared/text/words';
import { classNames } from '@web/components/class-names';
import styles from './voice.module.css';

const TICK_MS = 200;
const LAST_SECONDS = 10;

/** Counts from when it is mounted, and on past the limit: a take is refused, never cut off in the middle of a word. */
export function Countdown({ allowedSeconds }: { allowedSeconds: number }): ReactNode {
  const [elapsedSeconds, setElapsedSeconds] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setElapsedSeconds((performance.now() - start) / 1000), TICK_MS);
    return () => clearInterval(timer);
  }, []);

  const left = Math.floor(allowedSeconds - elapsedSeconds);
  return (
    <p className={classNames(styles.countdown, left < LAST_SECONDS && styles.warning)}>
      <span role="status">{left < 0 ? 'Over the limit by' : left < LAST_SECONDS ? 'Finish now:' : 'Recording:'}</span>{' '}
      <span role="timer">
        {minutesAndSeconds(Math.abs(left))} {left >= 0 && 'left'}
      </span>
    </p>
  );
}
