import { useEffect } from 'react';
import { create } from 'zustand';
import { isAirFree } from './air-lock';
import { openLine, useRoute } from './line';

/**
 * For 5 s Chromium hands a closed stream, or its stand-in, to any tab's next context with the same buffer. So a trial draws
 * one of several that no sound uses.
 */
const TRIAL_BUFFERS_SECONDS = [0.12, 0.13, 0.14, 0.15, 0.16];
const LOOK_MS = 200;
const MOST_LOOKS = 15;

const AGAIN_MS = 5 * 60_000;
const AGAIN_AFTER_FAULT_MS = 5000;

const useUnopenedId = create<string | undefined>(() => undefined);
let trying = false;

/** Opens the encoder's device for a moment, in silence. It takes no lock, so an alert can start meanwhile. */
async function tryEncoder(): Promise<void> {
  if (!(await isAirFree())) return;
  const bufferSeconds = TRIAL_BUFFERS_SECONDS[Math.floor(Math.random() * TRIAL_BUFFERS_SECONDS.length)];
  const line = await openLine('encoder', bufferSeconds);
  for (let look = 0; look < MOST_LOOKS && line.opened() === undefined; look++) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
  }
  line.close();
  const opened = line.opened();
  if (opened !== undefined) useUnopenedId.setState(opened ? undefined : line.route.device.id, true);
}

function startTrial(): void {
  if (trying) return;
  trying = true;
  // A device that has gone says so by other means.
  tryEncoder()
    .catch(() => undefined)
    .finally(() => (trying = false));
}

/** Whether the encoder's device is listed but does not open. While `wanted`, it is tried at once and then now and again. */
export function useEncoderUnopened(wanted: boolean): boolean {
  const route = useRoute('encoder');
  const id = wanted && route.ok && !route.value.trusted ? route.value.device.id : undefined;
  const unopened = useUnopenedId((unopenedId) => id !== undefined && unopenedId === id);

  useEffect(() => {
    if (id !== undefined) startTrial();
  }, [id]);

  useEffect(() => {
    if (id === undefined) return;
    const timer = setInterval(startTrial, unopened ? AGAIN_AFTER_FAULT_MS : AGAIN_MS);
    return () => clearInterval(timer);
  }, [id, unopened]);

  return unopened;
}
