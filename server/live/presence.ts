import type { WebSocket } from '@fastify/websocket';
import { HEARTBEAT } from '@shared/api/system';
import type { Caller } from '@server/accounts/caller';
import { markAway, markPresent, PRESENCE_BEAT_MS, stillSignedIn } from '@server/accounts/desks';
import { repeat } from '@server/http/repeat';
import type { Api } from '@server/http/route';

/** Heartbeats come together, and are written together. */
const GATHER_MS = 1000;

export interface OpenPages {
  callers: ReadonlyMap<WebSocket, Caller>;
  add: (socket: WebSocket, caller: Caller) => void;
}

/**
 * The pages that are open on this server. It drops those that have died or been signed out. A browser answers pings even
 * for a frozen tab, so a desk is attended only while its page answers the heartbeat itself.
 */
export function watchPages({ app, context }: Api): OpenPages {
  const callers = new Map<WebSocket, Caller>();
  const pinged = new WeakSet<WebSocket>();
  const awake = new Set<string>();
  const sessionIds = (): string[] => [...callers.values()].map(({ id }) => id);

  const noteAwake = repeat(app, GATHER_MS, async () => {
    const ids = [...awake];
    awake.clear();
    await markPresent(context, ids);
  });

  const dropSignedOut = repeat(app, PRESENCE_BEAT_MS, async () => {
    const open = [...callers];
    const signedIn = await stillSignedIn(context, sessionIds());
    for (const [socket, { id }] of open) if (!signedIn.includes(id)) socket.close();
  });

  repeat(app, PRESENCE_BEAT_MS, () => {
    for (const socket of callers.keys()) {
      if (pinged.has(socket)) socket.terminate();
      else {
        socket.ping();
        socket.send(HEARTBEAT);
      }
      pinged.add(socket);
    }
  });

  return {
    callers,
    add(socket, caller) {
      callers.set(socket, caller);
      awake.add(caller.id);
      noteAwake();
      dropSignedOut();
      socket.on('message', () => awake.add(caller.id));
      socket.on('pong', () => pinged.delete(socket));
      socket.on('close', () => {
        callers.delete(socket);
        if (sessionIds().includes(caller.id)) return;
        awake.delete(caller.id);
        // Were this to fail, the desk would count as away a little later, when its last beat grew old.
        markAway(context, caller.id).catch(() => undefined);
      });
    },
  };
}
