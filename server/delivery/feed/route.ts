import { goesTo } from '@shared/alert/channel';
import type { Route } from '@server/delivery/route';
import { feedRoutes } from './routes';
import { isPublished, readFeedSetting } from './settings';

/** While it is on, the feed carries every live alert that is for stations. */
export const feed: Route = {
  serve: feedRoutes,
  open: async (tx, { draft }) =>
    goesTo(draft, 'eas') && (await readFeedSetting(tx))?.on
      ? { route: 'feed', outcome: { status: 'published' } }
      : undefined,
  withdraw: (alert) => (isPublished(alert) ? { route: 'feed', outcome: { status: 'cancelled' } } : undefined),
};
