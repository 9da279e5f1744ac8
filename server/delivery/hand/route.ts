import { channelsOf } from '@shared/alert/channel';
import type { Route } from '@server/delivery/route';

/** What the studio cannot post for phones or weather radio, its sender carries to another tool. It is never "sent". */
export const hand: Route = {
  serve: () => undefined,
  open(_tx, { draft, ipaws }) {
    const channels = channelsOf(draft).filter((channel) => channel !== 'eas' && !ipaws?.channels.includes(channel));
    return Promise.resolve(
      channels.length > 0 ? { route: 'hand', outcome: { status: 'handed-over', channels } } : undefined,
    );
  },
  withdraw: () => undefined,
};
