import { useEffect, useRef } from 'react';
import type { Mode } from '@shared/alert/draft';
import { useAir, type Way } from './air';

/** An ordinary release is over long before this. */
const SLOW_MS = 2000;

interface Sending<Value> {
  mode: Mode;
  title: string;
  /** False where the release is the whole act, so that nothing is left to withhold. */
  stoppable: boolean;
  routing: Way;
  work: (calledOff: AbortSignal) => Promise<Value>;
}

/** Shows a slow sending on every page, and its failure too if the page that began it has been left. */
export function useWait(): <Value>(sending: Sending<Value>) => Promise<Value> {
  const left = useRef(false);
  useEffect(() => {
    left.current = false;
    return () => void (left.current = true);
  }, []);

  return async ({ mode, title, stoppable, routing, work }) => {
    const controller = new AbortController();
    const callOff = (): void => controller.abort(new Error('You called it off, and nothing was played.'));
    const waiting = { mode, title, routing, callOff: stoppable ? callOff : undefined };
    const timer = setTimeout(() => useAir.setState({ waiting }), SLOW_MS);
    useAir.setState({ failure: undefined });
    try {
      return await work(controller.signal);
    } catch (error) {
      if (left.current && error instanceof Error) useAir.setState({ failure: { mode, title, reason: error.message } });
      throw error;
    } finally {
      clearTimeout(timer);
      if (useAir.getState().waiting === waiting) useAir.setState({ waiting: undefined });
    }
  };
}
