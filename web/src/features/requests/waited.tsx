import type { ReactNode } from 'react';
import { describeSeconds } from '@shared/text/words';
import { useNow } from '@web/state/now';
import styles from './requests.module.css';

/** As a timer, it is not read out at every tick. */
export function Waited({ since }: { since: string }): ReactNode {
  const seconds = (useNow(1000).getTime() - Date.parse(since)) / 1000;
  return (
    <span role="timer" aria-live="off" className={styles.waited}>
      Waiting {describeSeconds(seconds)}
    </span>
  );
}
