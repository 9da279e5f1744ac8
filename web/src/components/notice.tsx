import { CircleCheck, CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './notice.module.css';

/** Color always comes with a shape. */
const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, failed: CircleX };

export type Tone = keyof typeof ICONS;

interface Props {
  tone: Tone;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, actions, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div role={tone === 'failed' ? 'alert' : 'status'} className={classNames(styles.notice, styles[tone])}>
      <Icon />
      <div className={styles.words}>
        {title && <strong>{title} </strong>}
        {children}
      </div>
      {actions}
    </div>
  );
}

export function FailureNotice({ error }: { error: Error | string | null | undefined }): ReactNode {
  return error ? <Notice tone="failed">{typeof error === 'string' ? error : error.message}</Notice> : null;
}

export function Badge({ tone, children }: { tone?: Tone; children: ReactNode }): ReactNode {
  const Icon = tone && ICONS[tone];
  return (
    <span className={classNames(styles.badge, tone && styles[tone])}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}
