import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Finding } from '@shared/alert/finding';
import { Notice } from '@web/components/notice';

export function FindingNotice({ planId, finding }: { planId: string; finding: Finding }): ReactNode {
  const { level, message, source, anchor } = finding;
  return (
    <Notice tone="warning" title={level === 'error' ? 'Cannot be sent:' : undefined}>
      {message} ({anchor === undefined ? source : <Link to={`/plans/${planId}#${anchor}`}>{source}</Link>})
    </Notice>
  );
}
