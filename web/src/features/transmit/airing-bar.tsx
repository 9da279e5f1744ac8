import { GraduationCap, RadioTower, Square } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { minutesAndSeconds } from '@shared/text/words';
import { Button } from '@web/components/button';
import { LevelMeter } from '@web/components/level-meter';
import { useNow } from '@web/state/now';
import type { Airing } from './air';
import { canAbort, notYetStarted, nowPlaying } from './now-playing';
import styles from './on-air.module.css';

const REDRAW_MS = 100;

export function AiringBar({ airing: { subject, deviceName, parts, playback } }: { airing: Airing }): ReactNode {
  useNow(REDRAW_MS);
  const progress = playback.progress() ?? notYetStarted(parts);
  const elapsed = Math.max(0, progress.elapsedSeconds);
  const live = subject.mode === 'live';

  // Closing the page would cut the alert off without its EOM.
  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, []);

  return (
    <div className={styles.airing} data-mode={subject.mode}>
      <strong className={styles.lamp}>
        {live ? <RadioTower /> : <GraduationCap />} {live ? 'ON AIR' : 'PRACTICE'}
      </strong>
      <div className={styles.what}>
        <p className={styles.title}>{subject.title}</p>
        <progress aria-label="Played so far" value={elapsed} max={elapsed + progress.secondsLeft} />
        <p className={styles.part}>
          <strong role="status">{nowPlaying(parts, progress)}</strong>
          <span role="timer">{minutesAndSeconds(Math.ceil(progress.secondsLeft))} left</span>
        </p>
      </div>
      <LevelMeter className={styles.meter} label={`To ${deviceName}`} readPeak={() => playback.peak()} />
      <Button large variant={subject.mode} disabled={!canAbort(parts, progress)} onClick={() => playback.abort()}>
        <Square /> Abort
      </Button>
    </div>
  );
}
