import { useEffect } from 'react';
import { alarm } from './monitor';

const SOUND_AGAIN_MS = 30_000;

/** Sounds at each new cause, and again and again for as long as there is one. */
export function useAlarmSound(cause: string | undefined): void {
  useEffect(() => {
    if (cause === undefined) return;
    alarm();
    const timer = setInterval(alarm, SOUND_AGAIN_MS);
    return () => clearInterval(timer);
  }, [cause]);
}
