import type { ReactNode } from 'react';
import styles from './history.module.css';
import { Time } from './time';

/** What has happened to something, oldest first. */
export function History({ steps }: { steps: readonly { words: ReactNode; at: string }[] }): ReactNode {
  return (
    <ol className={styles.history}>
      {steps.map(({ words, at }, index) => (
        <li key={index}>
          <span>{words}</span>{' '}
          <small>
            <Time at={at} />
          </small>
        </li>
      ))}
    </ol>
  );
}
