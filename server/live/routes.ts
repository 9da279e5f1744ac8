import type { WebSocket } from '@fastify/websocket';
import { LIVE_UPDATES_PATH } from '@shared/api/system';
import { LOG_KINDS } from '@shared/log/entry';
import type { Topic } from '@shared/log/topic';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';
import { readHead } from '@server/log/head';
import type { StoredEntry } from '@server/log/tables';
import { watchPages } from './presence';

/** How soon a change made through another server on the same database is noticed. */
const TAIL_INTERVAL_MS = 250;

/** Other agencies' pages are told one at a time, so that their fetches never hold up an alert's start. */
const NEWS_INTERVAL_MS = 25;

type Change = Pick<StoredEntry, 'kind' | 'mode' | 'agencyId'>;

const topicOf = ({ kind }: Change): Topic => LOG_KINDS[kind].topic;
const isNews = (change: Change): boolean =>
  topicOf(change) === 'plans' || (topicOf(change) === 'alerts' && change.mode === 'live');

function tell(socket: WebSocket, topics: Topic[]): void {
  socket.send(JSON.stringify([...new Set(topics)]));
}

/**
 * Tells open pages which topics have changed, and nothing else: they fetch the data with their own rights. Every change
 * is logged, so following the log's tail sees what any server has done. Returns a function that looks now.
 */
export async function liveRoutes(api: Api): Promise<() => void> {
  const { app, context } = api;
  const pages = watchPages(api);
  const newsOwed = new Map<WebSocket, Topic[]>();
  let { seq } = await readHead(context);

  app.get(
    LIVE_UPDATES_PATH,
    { websocket: true, schema: { hide: true }, onRequest: (request) => api.admit(request, 'signed-in') },
    (socket, { caller }) => {
      if (caller) pages.add(socket, caller);
    },
  );

  repeat(app, NEWS_INTERVAL_MS, () => {
    const [longestWaiting] = newsOwed;
    if (!longestWaiting) return;
    newsOwed.delete(longestWaiting[0]);
    tell(...longestWaiting);
  });

  return repeat(app, TAIL_INTERVAL_MS, async () => {
    const changes = await context.db
      .selectFrom('log')
      .select(['seq', 'kind', 'mode', 'agencyId'])
      .where('seq', '>', seq)
      .orderBy('seq')
      .execute();
    seq = changes.at(-1)?.seq ?? seq;
    for (const [socket, { agency }] of pages.callers) {
      const own = changes.filter(({ agencyId }) => agencyId === agency.id);
      if (own.length > 0) tell(socket, [...own.map(topicOf), 'log']);
      const news = changes.filter((change) => change.agencyId !== agency.id && isNews(change));
      if (news.length > 0) newsOwed.set(socket, [...(newsOwed.get(socket) ?? []), ...news.map(topicOf)]);
    }
  });
}
