import { GraduationCap, RadioTower, Square } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Part } from '@shared/same/sequence';
import { minutesAndSeconds } from '@shared/text/words';
import { Button } from '@web/components/button';
import { LevelMeter } from '@web/components/level-meter';
import type { Progress } from '@web/same-worklet/playback';
import { useNow } from '@web/state/now';
import type { Airing } from './air';
import type { Subject } from './ledger';
import { canAbort, notYetStarted, nowPlaying } from './now-playing';
import styles from './on-air.module.css';

const REDRAW_MS = 100;

interface Props {
  subject: Subject;
  parts: readonly Part[];
  progress: Progress;
  /** In place of the name of the part that is playing. */
  status?: string | undefined;
  meter?: ReactNode;
  /** Missing for someone who may only watch. */
  onAbort: (() => void) | undefined;
}

/** An alert that is playing, in this page or on a console. */
export function AirBar({ subject, parts, progress, status, meter, onAbort }: Props): ReactNode {
  const elapsed = Math.max(0, progress.elapsedSeconds);
  const live = subject.mode === 'live';
  return (
    <div className={styles.airing} data-mode={subject.mode}>
      <strong className={styles.lamp}>
        {live ? <RadioTower /> : <GraduationCap />} {live ? 'ON AIR' : 'PRACTICE'}
      </strong>
      <div className={styles.what}>
        <p className={styles.title}>{subject.title}</p>
        <progress aria-label="Played so far" value={elapsed} max={elapsed + progress.secondsLeft} />
        <p className={styles.part}>
          <strong role="status">{status ?? nowPlaying(parts, progress)}</strong>
          <span role="timer">{minutesAndSeconds(Math.ceil(progress.secondsLeft))} left</span>
        </p>
      </div>
      {meter}
      <Button large variant={subject.mode} disabled={!onAbort || !canAbort(parts, progress)} onClick={onAbort}>
        <Square /> Abort
      </Button>
    </div>
  );
}

export function AiringBar({ airing: { subject, deviceName, parts, playback } }: { airing: Airing }): ReactNode {
  useNow(REDRAW_MS);

  // Closing the page would cut the alert off without its EOM.
  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, []);

  return (
    <AirBar
      subject={subject}
      parts={parts}
      progress={playback.progress() ?? notYetStarted(parts)}
      meter={<LevelMeter className={styles.meter} label={`To ${deviceName}`} readPeak={() => playback.peak()} />}
      onAbort={() => playback.abort()}
    />
  );
}
