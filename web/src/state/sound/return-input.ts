import { create } from 'zustand';
import type { DecoderEvent } from '@shared/same/receive/decoder';
import type { FromDecoder } from '@web/same-worklet/decoder-messages';
import { openInput } from '@web/same-worklet/input';
import { serverNow } from '@web/state/now';

const RETRY_MS = 3000;
const MAX_HEARD_ALERTS = 50;

interface HeardAlert {
  header: string;
  cleanBursts: number;
  at: Date;
  ended: boolean;
}

interface ReturnInput {
  status: 'off' | 'opening' | 'listening' | 'lost';
  /** Newest first. */
  heard: HeardAlert[];
}

export const useReturnInput = create<ReturnInput>(() => ({ status: 'off', heard: [] }));

const listeners = new Set<(message: FromDecoder) => void>();
let latestPeak = 0;

/** For meters, which ask at their own pace. */
export function returnPeak(): number {
  return useReturnInput.getState().status === 'listening' ? latestPeak : 0;
}

/** Passes on all that the return input hears, until the function it returns is called. */
export function onReturn(listener: (message: FromDecoder) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function remember(event: DecoderEvent): void {
  const { heard } = useReturnInput.getState();
  const [newest, ...older] = heard;
  if (event.kind === 'header') {
    const alert = { header: event.text, cleanBursts: event.cleanBursts, at: serverNow(), ended: false };
    useReturnInput.setState({ heard: [alert, ...heard].slice(0, MAX_HEARD_ALERTS) });
  } else if (event.kind === 'eom' && newest) {
    useReturnInput.setState({ heard: [{ ...newest, ended: true }, ...older] });
  }
}

function onMessage(message: FromDecoder): void {
  if (message.type === 'heard') remember(message.event);
  else {
    latestPeak = message.reading.peak;
    // An input counts as working only once samples come from it.
    if (useReturnInput.getState().status !== 'listening') useReturnInput.setState({ status: 'listening' });
  }
  for (const listener of listeners) listener(message);
}

/** Listens to an input, and opens it again whenever it is lost, until the function it returns is called. */
export function listenTo(deviceId: string): () => void {
  let attempt = new AbortController();
  let retry: ReturnType<typeof setTimeout> | undefined;

  function open(): void {
    attempt = new AbortController();
    const { signal } = attempt;
    const onLost = (): void => {
      if (signal.aborted) return;
      attempt.abort();
      useReturnInput.setState({ status: 'lost' });
      retry = setTimeout(open, RETRY_MS);
    };
    const onCurrentMessage = (message: FromDecoder): void => {
      if (!signal.aborted) onMessage(message);
    };
    openInput(deviceId, { onMessage: onCurrentMessage, onLost }).then((close) => {
      if (signal.aborted) close();
      else signal.addEventListener('abort', close);
    }, onLost);
  }

  useReturnInput.setState({ status: 'opening' });
  open();
  return () => {
    attempt.abort();
    clearTimeout(retry);
    useReturnInput.setState({ status: 'off' });
  };
}
