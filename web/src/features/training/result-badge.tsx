import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Drill } from '@shared/training/drill';
import { weakTopics } from '@shared/training/marks';
import { Badge } from '@web/components/notice';

/** Links to the debrief. */
export function ResultBadge({ drill }: { drill: Drill | undefined }): ReactNode {
  if (!drill?.debrief) return null;
  const weak = weakTopics(drill.debrief);
  return (
    <Link to={`/training/drills/${drill.id}`}>
      <Badge tone={weak.length > 0 ? 'warning' : 'good'}>
        {weak.length > 0 ? `Work on ${weak.join(', ').toLowerCase()}` : 'Passed'}
      </Badge>
    </Link>
  );
}
