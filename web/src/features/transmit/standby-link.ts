import { create } from 'zustand';
import { dutySchema, getOwnConsole, SILENCE_MS, STANDBY_PATH, type Duty, type Status } from '@shared/api/standby';
import { ApiError, call } from '@web/state/api';

const STANDBY_LOCK = 'eas-studio.standby';
const RETRY_MS = 1000;
const RENEW_MS = 86_400_000;

interface LinkState {
  /** `elsewhere`: another tab of this browser is standing by, and this one takes over if that closes. */
  link: 'connecting' | 'connected' | 'unreachable' | 'unpaired' | 'elsewhere';
  identity?: { name: string; agency: string } | undefined;
}

export const useLink = create<LinkState>(() => ({ link: 'connecting' }));

interface Console {
  status: () => Status;
  take: (duty: Duty) => void;
}

const pause = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms));

let socket: WebSocket | undefined;

export function say(status: Status): void {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(status));
}

/** Resolves when the connection ends or falls silent. It answers each beat, since a hidden tab's own timers are slowed. */
function converse({ status, take }: Console, stop: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const opened = (socket = new WebSocket(new URL(STANDBY_PATH, location.href.replace(/^http/, 'ws'))));
    let silence = setTimeout(end, SILENCE_MS);
    function end(): void {
      clearTimeout(silence);
      stop.removeEventListener('abort', end);
      opened.onmessage = opened.onclose = null;
      opened.close();
      resolve();
    }
    stop.addEventListener('abort', end);
    opened.onclose = end;
    opened.onopen = () => say(status());
    opened.onmessage = ({ data }: MessageEvent<string>) => {
      clearTimeout(silence);
      silence = setTimeout(end, SILENCE_MS);
      if (useLink.getState().link !== 'connected') useLink.setState({ link: 'connected' });
      take(dutySchema.parse(JSON.parse(data)));
      say(status());
    };
  });
}

/** A WebSocket does not say why it was refused, so this is asked first. */
async function identify(): Promise<LinkState['link'] | undefined> {
  try {
    const identity = await Promise.race([call(getOwnConsole, {}), pause(SILENCE_MS)]);
    if (!identity) return 'unreachable';
    useLink.setState({ identity });
    return undefined;
  } catch (error) {
    return error instanceof ApiError && error.problem.code === 'unpaired' ? 'unpaired' : 'unreachable';
  }
}

async function reconnectUntil(stop: AbortSignal, own: Console): Promise<void> {
  const stopped = (): boolean => stop.aborted;
  useLink.setState({ link: 'connecting' });
  while (!stopped()) {
    const fault = await identify();
    if (!fault && !stopped()) await converse(own, stop);
    useLink.setState({ link: fault ?? 'unreachable', ...(fault === 'unpaired' && { identity: undefined }) });
    await pause(RETRY_MS);
  }
}

/** Keeps one tab of this browser connected, until the function it returns is called. The lock also keeps it from being frozen. */
export function keepLink(own: Console): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  const renewal = setInterval(() => void identify(), RENEW_MS);
  const waiting = setTimeout(() => useLink.setState({ link: 'elsewhere' }), 2 * RETRY_MS);
  navigator.locks
    .request(STANDBY_LOCK, { signal }, () => {
      clearTimeout(waiting);
      return reconnectUntil(signal, own);
    })
    .catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  return () => {
    clearInterval(renewal);
    clearTimeout(waiting);
    stop.abort();
  };
}
