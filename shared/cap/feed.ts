import { areaWhere, onChannels, type Accounted } from '@shared/alert/account';
import { goesTo } from '@shared/alert/channel';
import { isTakenBack } from '@shared/alert/life-cycle';
import { FEED_PATH } from './profile';
import { element, xmlDocument } from './xml';

/** What the feed holds for one alert: itself, a Cancel for its being withdrawn or corrected, or nothing. */
export type Listing = { kind: 'alert' } | { kind: 'withdrawn' } | { kind: 'corrected'; by: string } | undefined;

/**
 * The feed is for stations. A repeat adds to its alert. One that holds in any part of its area stays, since a CAP message
 * cannot be cut.
 */
export function listingOf(whole: Accounted, now: Date): Listing {
  const alert = onChannels(whole, ['eas']);
  if (alert.draft.mode !== 'live' || !goesTo(alert.draft, 'eas') || new Date(alert.expiresAt) <= now) return undefined;
  if (isTakenBack(alert.state)) return { kind: 'withdrawn' };
  if (areaWhere(alert, 'stands', 'repeated').length > 0) return { kind: 'alert' };
  const correction = alert.account.fates.findLast(({ kind }) => kind === 'false')?.by;
  return correction && { kind: 'corrected', by: correction.id };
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
