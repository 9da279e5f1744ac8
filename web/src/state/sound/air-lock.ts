const AIR_LOCK = 'eas-studio.air';

/**
 * One sound on the encoder at a time, across all tabs. The browser frees the lock if the page dies. Whatever finds it taken
 * is refused, not queued, since it would go out late.
 */
export function withAirLock<Value>(work: () => Promise<Value>): Promise<Value> {
  return navigator.locks.request(AIR_LOCK, { ifAvailable: true }, (lock) => {
    if (!lock) throw new Error('Something is already playing, in this tab or another. Wait for it to end.');
    return work();
  });
}

export async function isAirFree(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return !held.some(({ name }) => name === AIR_LOCK);
}

/** Runs `work` once no tab is playing. */
export function whenAirIsFree(work: () => void, signal: AbortSignal): void {
  navigator.locks.request(AIR_LOCK, { signal }, work).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}
