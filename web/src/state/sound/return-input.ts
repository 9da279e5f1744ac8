import { create } from 'zustand';
import type { FromDecoder } from '@web/same-worklet/decoder-messages';
import { openInput } from '@web/same-worklet/input';

const RETRY_MS = 3000;

interface ReturnInput {
  status: 'off' | 'opening' | 'listening' | 'lost';
}

export const useReturnInput = create<ReturnInput>(() => ({ status: 'off' }));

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

function onMessage(message: FromDecoder): void {
  if (message.type === 'reading') {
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
