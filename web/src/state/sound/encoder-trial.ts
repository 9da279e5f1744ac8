import { useEffect } from 'react';
import { create } from 'zustand';
import { DeviceRefused } from '@web/same-worklet/output';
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
const AGAIN_SOON_MS = 5000;
/** A busy computer can spoil a trial. In a browser that reports no delay, none ever tells. */
const MOST_UNTOLD = 4;

/** `untold` counts the trials in a row that came to no verdict. */
const useTrials = create<{ unopenedId?: string; untold: number }>(() => ({ untold: 0 }));
let trying = false;

/** Opens the encoder's device for a moment, in silence. It takes no lock, so an alert can start meanwhile. */
async function tryEncoder(): Promise<{ unopenedId: string | undefined } | undefined> {
  if (!(await isAirFree())) return undefined;
  const bufferSeconds = TRIAL_BUFFERS_SECONDS[Math.floor(Math.random() * TRIAL_BUFFERS_SECONDS.length)];
  const line = await openLine('encoder', bufferSeconds);
  for (let look = 0; look < MOST_LOOKS && line.opened() === undefined; look++) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
  }
  line.close();
  const opened = line.opened();
  return opened === undefined ? undefined : { unopenedId: opened ? undefined : line.route.device.id };
}

function startTrial(): void {
  if (trying) return;
  trying = true;
  // A device that has gone says so by other means.
  void tryEncoder()
    .catch((error: unknown) => (error instanceof DeviceRefused ? { unopenedId: error.device.id } : undefined))
    .then((verdict) => {
      trying = false;
      useTrials.setState(({ untold }) => ({ ...verdict, untold: verdict ? 0 : untold + 1 }));
    });
}

/** Whether the encoder's device is listed but does not open. While `wanted`, it is tried at once and then now and again. */
export function useEncoderUnopened(wanted: boolean): boolean {
  const route = useRoute('encoder');
  const id = wanted && route.ok && !route.value.trusted ? route.value.device.id : undefined;
  const unopened = useTrials(({ unopenedId }) => id !== undefined && unopenedId === id);
  const soon = useTrials(({ untold }) => untold > 0 && untold < MOST_UNTOLD) || unopened;

  useEffect(() => {
    if (id !== undefined) startTrial();
  }, [id]);

  useEffect(() => {
    if (id === undefined) return;
    const timer = setInterval(startTrial, soon ? AGAIN_SOON_MS : AGAIN_MS);
    return () => clearInterval(timer);
  }, [id, soon]);

  return unopened;
}
