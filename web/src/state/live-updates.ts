import { useEffect, useState } from 'react';
import { z } from 'zod';
import { HEARTBEAT, LIVE_UPDATES_PATH } from '@shared/api/system';
import { topicSchema, type Topic } from '@shared/log/topic';
import { queryClient, refresh } from './api';

const RECONNECT_MS = 1000;
/** Changes come in bursts. Read once after each, a release and its start have no fetch and no redraw between them. */
const GATHER_MS = 150;

/** Read again once the page first listens, since a change between its first reading and then is told to nobody. */
const URGENT_TOPICS: Topic[] = ['alerts', 'requests', 'approvals', 'heard'];

const AWAKE_LOCK = 'eas-studio.awake';

const topicsSchema = z.array(topicSchema);

const changed = new Set<Topic>();

/** A first fetch that is under way is not begun again by a refresh, and its answer may be older than the change. */
async function catchUp(topic: Topic): Promise<void> {
  const loading = queryClient.isFetching({ queryKey: [topic], predicate: ({ state }) => state.data === undefined });
  await refresh(topic);
  if (loading > 0) await refresh(topic);
}

function refreshSoon(topics: Topic[]): void {
  if (changed.size === 0) {
    setTimeout(() => {
      for (const topic of changed) void catchUp(topic);
      changed.clear();
    }, GATHER_MS);
  }
  for (const topic of topics) changed.add(topic);
}

/** Browsers freeze a tab that has been in the background for long, but spare one that holds a lock. */
function stayAwake(): (() => void) | undefined {
  if (!isSecureContext) return undefined;
  let release: (() => void) | undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  void navigator.locks.request(AWAKE_LOCK, { mode: 'shared' }, () => released);
  return release;
}

/**
 * Reads a topic again when the server says that it has changed, and returns false while the server cannot be reached.
 * A WebSocket and not an event stream, since six open streams would use up a browser's connections and stall a release.
 */
export function useLiveUpdates(sessionId: string): boolean {
  const [reachable, setReachable] = useState(true);

  useEffect(stayAwake, []);

  useEffect(() => {
    let socket: WebSocket;
    let timer: number | undefined;

    function connect(): void {
      socket = new WebSocket(new URL(LIVE_UPDATES_PATH, location.href.replace(/^http/, 'ws')));
      socket.onopen = () => {
        setReachable(true);
        // Anything may have changed while the connection was down.
        if (timer !== undefined) void queryClient.invalidateQueries();
        else refreshSoon(URGENT_TOPICS);
      };
      socket.onmessage = ({ data }: MessageEvent<string>) => {
        // The server asks, because a hidden tab's own timers may fire only once a minute.
        if (data === HEARTBEAT) socket.send(HEARTBEAT);
        else refreshSoon(topicsSchema.parse(JSON.parse(data)));
      };
      socket.onclose = () => {
        setReachable(false);
        void refresh('session');
        timer = window.setTimeout(connect, RECONNECT_MS);
      };
    }

    connect();
    return () => {
      clearTimeout(timer);
      socket.onclose = null;
      socket.close();
    };
  }, [sessionId]);

  return reachable;
}
