import type { Route } from '@server/delivery/route';
import { feedRoutes } from './routes';
import { isPublished, readFeedSetting } from './settings';

/** While it is on, the feed carries every live alert. */
export const feed: Route = {
  serve: feedRoutes,
  open: async (tx) =>
    (await readFeedSetting(tx))?.on ? { route: 'feed', outcome: { status: 'published' } } : undefined,
  withdraw: (alert) => (isPublished(alert) ? { route: 'feed', outcome: { status: 'cancelled' } } : undefined),
};
