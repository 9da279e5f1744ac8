import type { ReactNode } from 'react';
import styles from './signature-lines.module.css';

/** Lines to be filled in by hand, which show only on paper unless `onScreen`. */
export function SignatureLines({ labels, onScreen }: { labels: readonly string[]; onScreen?: boolean }): ReactNode {
  return (
    <div className={styles.lines} data-on-screen={onScreen}>
      {labels.map((label) => (
        <span key={label}>{label}</span>
      ))}
    </div>
  );
}
