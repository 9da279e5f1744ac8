import type { WebSocket } from 'ws';
import type { Topic } from '@shared/api/operation';
import { LIVE_UPDATES_PATH } from '@shared/api/system';
import { LOG_KINDS } from '@shared/log/entry';
import type { Caller } from '@server/accounts/caller';
import { markAway, markPresent, PRESENCE_BEAT_MS } from '@server/accounts/desks';
import { repeat } from '@server/http/repeat';
import { admit, type Api } from '@server/http/route';
import { readHead } from '@server/log/search';
import type { StoredEntry } from '@server/log/tables';

/** How soon a change made through another server on the same database is noticed. */
const TAIL_INTERVAL_MS = 250;

interface Console {
  caller: Caller;
  answered: boolean;
}

function topicsFor({ agency }: Caller, entry: Pick<StoredEntry, 'kind' | 'mode' | 'agencyId'>): Topic[] {
  const { topic } = LOG_KINDS[entry.kind];
  if (entry.agencyId === agency.id) return [topic, 'log'];
  return topic === 'plans' || (topic === 'alerts' && entry.mode === 'live') ? [topic] : [];
}

/**
 * Tells open pages which topics have changed, and nothing else: they fetch the data with their own rights. Every change
 * is logged, so following the log's tail sees what any server has done. Returns a function that looks now.
 */
export async function liveRoutes({ app, context }: Api): Promise<() => void> {
  const consoles = new Map<WebSocket, Console>();
  let { seq } = await readHead(context);
  const sessionIds = (): string[] => [...consoles.values()].map(({ caller }) => caller.id);

  const beat = repeat(app, PRESENCE_BEAT_MS, async () => {
    const open = [...consoles];
    const signedIn = await markPresent(context, sessionIds());
    for (const [socket, { caller }] of open) if (!signedIn.includes(caller.id)) socket.close();
  });

  repeat(app, PRESENCE_BEAT_MS, () => {
    for (const [socket, open] of consoles) {
      if (open.answered) socket.ping();
      else socket.terminate();
      open.answered = false;
    }
    return Promise.resolve();
  });

  app.get(
    LIVE_UPDATES_PATH,
    { websocket: true, schema: { hide: true }, onRequest: (request) => admit(context, request, 'signed-in') },
    (socket, { caller }) => {
      if (!caller) return;
      const open = { caller, answered: true };
      consoles.set(socket, open);
      beat();
      socket.on('pong', () => (open.answered = true));
      socket.on('close', () => {
        consoles.delete(socket);
        // Were this to fail, the desk would count as away a little later, when its last beat grew old.
        if (!sessionIds().includes(caller.id)) markAway(context, caller.id).catch(() => undefined);
      });
    },
  );

  return repeat(app, TAIL_INTERVAL_MS, async () => {
    const entries = await context.db
      .selectFrom('log')
      .select(['seq', 'kind', 'mode', 'agencyId'])
      .where('seq', '>', seq)
      .orderBy('seq')
      .execute();
    seq = entries.at(-1)?.seq ?? seq;
    for (const [socket, { caller }] of consoles) {
      const topics = new Set(entries.flatMap((entry) => topicsFor(caller, entry)));
      if (topics.size > 0) socket.send(JSON.stringify([...topics]));
    }
  });
}
