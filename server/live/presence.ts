import type { WebSocket } from '@fastify/websocket';
import type { Caller } from '@server/accounts/caller';
import { markAway, markPresent, PRESENCE_BEAT_MS } from '@server/accounts/desks';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';

export interface OpenPages {
  callers: ReadonlyMap<WebSocket, Caller>;
  add: (socket: WebSocket, caller: Caller) => void;
}

/** The pages that are open on this server. It drops those that have died or been signed out, and tells the database. */
export function watchPages({ app, context }: Api): OpenPages {
  const callers = new Map<WebSocket, Caller>();
  const pinged = new WeakSet<WebSocket>();
  const sessionIds = (): string[] => [...callers.values()].map(({ id }) => id);

  const beat = repeat(app, PRESENCE_BEAT_MS, async () => {
    const open = [...callers];
    const signedIn = await markPresent(context, sessionIds());
    for (const [socket, { id }] of open) if (!signedIn.includes(id)) socket.close();
  });

  repeat(app, PRESENCE_BEAT_MS, () => {
    for (const socket of callers.keys()) {
      if (pinged.has(socket)) socket.terminate();
      else socket.ping();
      pinged.add(socket);
    }
  });

  return {
    callers,
    add(socket, caller) {
      callers.set(socket, caller);
      beat();
      socket.on('pong', () => pinged.delete(socket));
      socket.on('close', () => {
        callers.delete(socket);
        // Were this to fail, the desk would count as away a little later, when its last beat grew old.
        if (!sessionIds().includes(caller.id)) markAway(context, caller.id).catch(() => undefined);
      });
    },
  };
}
