import { CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './status-link.module.css';

const ICONS = { good: <CircleCheck role="img" aria-label="Ready" />, info: <Info />, warning: <TriangleAlert /> };

/** A few words in the banner, which open the page that says more. */
export function StatusLink({ tone, children }: { tone: keyof typeof ICONS; children: string }): ReactNode {
  return (
    <Link to="/readiness" className={styles.link} data-tone={tone} title={children}>
      {ICONS[tone]}
      <span>{children}</span>
    </Link>
  );
}
