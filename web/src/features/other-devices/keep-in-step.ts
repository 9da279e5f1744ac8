import type { Mode, Sender } from '@shared/alert/draft';
import { exchangeDrafts, hasUnsavedChanges } from './exchange';

const LOOK_MS = 1000;
const ASK_MS = 4000;

/** Tabs share their drafts, so they take turns. A page on plain HTTP has no locks. */
function inTurn(key: string, work: () => Promise<void>): Promise<unknown> {
  return isSecureContext ? navigator.locks.request(key, work) : work();
}

/**
 * Saves changes within a second, and asks for those of other devices while the page is in sight. Nothing waits for it:
 * after a failure the drafts are still in the browser, and it tries again. Returns a function that stops it.
 */
export function keepInStep(key: string, mode: Mode, sender: Sender): () => void {
  let busy = false;
  let failed = false;
  let askedAt = -Infinity;

  async function exchange(): Promise<void> {
    if (busy) return;
    busy = true;
    failed = await inTurn(key, () => exchangeDrafts(key, mode, sender)).then(
      () => false,
      () => true,
    );
    askedAt = performance.now();
    busy = false;
  }

  function look(): void {
    const due = performance.now() - askedAt >= ASK_MS;
    if ((due && !document.hidden) || ((due || !failed) && hasUnsavedChanges(key))) void exchange();
  }

  // A phone that goes into a pocket stops its timers, and one that comes out may be hours behind.
  const atOnce = (): void => void exchange();
  document.addEventListener('visibilitychange', atOnce);
  const timer = setInterval(look, LOOK_MS);
  atOnce();
  return () => {
    document.removeEventListener('visibilitychange', atOnce);
    clearInterval(timer);
  };
}
