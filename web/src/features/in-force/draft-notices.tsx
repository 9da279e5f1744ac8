import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Button } from '@web/components/button';
import { focusPage } from '@web/components/focus-page';
import { Notice } from '@web/components/notice';
import { useDraft } from '@web/state/draft';

const VERBS = { update: 'updates', repeat: 'repeats', 'all-clear': 'ends', correction: 'corrects' };

/** Without this, a follow-up that was rewritten as something else would silently take back the earlier alert. */
export function FollowingNotice(): ReactNode {
  const { draft, edit } = useDraft();
  if (!draft.follows) return null;
  const detach = (): void => {
    edit({ follows: undefined });
    focusPage();
  };
  return (
    <Notice tone="info" actions={<Button onClick={detach}>Keep as a separate alert</Button>}>
      This draft {VERBS[draft.follows.kind]} <Link to={`/alerts/${draft.follows.alertId}`}>an earlier alert</Link>.
    </Notice>
  );
}

/** The ready words deny the whole emergency, which would endanger people where only a street or a shelter was wrong. */
export function CorrectionNotice(): ReactNode {
  const { follows } = useDraft().draft;
  if (follows?.kind !== 'correction' || follows.after) return null;
  return (
    <Notice tone="info" title="This tells the area that there is no emergency at all.">
      If there is one, and only a detail was wrong, send an update of{' '}
      <Link to={`/alerts/${follows.alertId}`}>the alert</Link> instead.
    </Notice>
  );
}

/** The answer to a release can be lost, and by the feed alone the alert is out all the same. */
export function PublishedNotice(): ReactNode {
  const { draft, inForce } = useDraft();
  const published = inForce.find((alert) => alert.draft.id === draft.id && alert.state.status === 'published');
  if (!published) return null;
  return (
    <Notice tone="warning" title="This draft has gone out by the feed.">
      <Link to={`/alerts/${published.id}`}>Open that alert</Link> before you send anything more.
    </Notice>
  );
}
