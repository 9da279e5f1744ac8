import type { Alert } from '@shared/alert/alert';
import { followUpsOf, isWithdrawn, type FollowUp } from '@shared/alert/standing';
import { FEED_PATH } from './profile';
import { element, xmlDocument } from './xml';

/** A live alert, with the times at which the log recorded its release and its latest outcome. */
export interface Logged {
  alert: Alert;
  releasedAt: string;
  settledAt: string;
}

/** What the feed holds for one release: the alert itself, or the Cancel that withdraws it. */
export interface Posting {
  alert: Alert;
  cancelled: boolean;
  at: string;
}

/** True where a follow-up takes its alert's place. A repeat adds to it, and a correction is a new alert. */
export function takesPlace({ kind, wholeArea }: Pick<FollowUp, 'kind' | 'wholeArea'>): boolean {
  return wholeArea && (kind === 'update' || kind === 'all-clear');
}

/** `history` must hold every live alert in force and all that follow-ups link to it, even those that have expired. */
export function postings(history: readonly Logged[], now: Date): Posting[] {
  const live = history.filter(({ alert }) => alert.draft.mode === 'live');
  const alerts = live.map(({ alert }) => alert);
  return live.flatMap(({ alert, releasedAt, settledAt }): Posting[] => {
    if (new Date(alert.expiresAt) <= now) return [];
    const followUps = followUpsOf(alert, alerts, (later) => !isWithdrawn(later));
    const correction = followUps.find(({ kind, wholeArea }) => kind === 'correction' && wholeArea);
    const [cancelledAt] = [
      ...(isWithdrawn(alert) ? [settledAt] : []),
      ...live.filter((later) => later.alert.id === correction?.id).map((later) => later.releasedAt),
    ].sort();
    if (cancelledAt !== undefined) return [{ alert, cancelled: true, at: cancelledAt }];
    return followUps.some(takesPlace) ? [] : [{ alert, cancelled: false, at: releasedAt }];
  });
}

export interface FeedEntry {
  identifier: string;
  event: string;
  stateFips: string;
  updated: string;
}

export function writeFeed(address: string, updated: string, entries: readonly FeedEntry[]): string {
  const self = `${address}${FEED_PATH}/feed`;
  const children = [
    element('title', 'EAS Studio alerts'),
    element('id', self),
    element('link', '', { rel: 'self', href: self }),
    element('updated', updated),
    element('author', [element('name', 'EAS Studio')]),
    ...entries.map((entry) => {
      const link = `${address}${FEED_PATH}/eas/${entry.identifier}`;
      return element('entry', [
        element('title', entry.event),
        element('link', '', { href: link }),
        element('id', link),
        element('updated', entry.updated),
        element('category', '', { term: entry.event, label: 'event' }),
        element('category', '', { term: entry.stateFips, label: 'statefips' }),
      ]);
    }),
  ];
  return xmlDocument(element('feed', children, { xmlns: 'http://www.w3.org/2005/Atom' }));
}
