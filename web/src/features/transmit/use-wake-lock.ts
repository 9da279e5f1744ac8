import { useEffect, useState } from 'react';

/** Keeps the screen awake, and says whether that was refused. A browser drops the lock whenever the page is hidden. */
export function useWakeLock(): { refused: boolean } {
  const [refused, setRefused] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    let held: WakeLockSentinel | undefined;
    async function hold(): Promise<void> {
      if (document.hidden) return;
      try {
        held = await navigator.wakeLock.request('screen');
        if (stop.signal.aborted) await held.release();
        setRefused(false);
      } catch {
        setRefused(true);
      }
    }
    document.addEventListener('visibilitychange', () => void hold(), { signal: stop.signal });
    void hold();
    return () => {
      stop.abort();
      void held?.release();
    };
  }, []);
  return { refused };
}
