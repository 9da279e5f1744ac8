import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Finding } from '@shared/alert/finding';
import { Button } from '@web/components/button';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';
import styles from './compose.module.css';

export function FindingNotice({ planId, finding }: { planId: string; finding: Finding }): ReactNode {
  const { edit } = useDraft();
  const { level, message, source, anchor, fixes = [] } = finding;
  return (
    <Notice tone="warning" title={level === 'error' ? 'Cannot be sent:' : undefined}>
      {message} ({anchor === undefined ? source : <Link to={`/plans/${planId}#${anchor}`}>{source}</Link>})
      {fixes.map(({ label, changes }) => (
        <Button key={label} className={styles.fix} onClick={() => edit(changes)}>
          {label}
        </Button>
      ))}
    </Notice>
  );
}
