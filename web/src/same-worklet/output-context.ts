import { HIGHEST_RATE_HZ, LOWEST_RATE_HZ } from '@shared/same/generator';
import type { Device } from './device';
import processorUrl from './generator-processor?worker&url';

const FALLBACK_RATE_HZ = 48_000;

export interface OutputChoice {
  device: Device;
  bufferSeconds: number;
  /** Set for a device that has been heard although it looked like the browser's stand-in. */
  trusted?: boolean;
}

/** A context at its device's rate, with the generator on its way in. */
interface Loading {
  context: AudioContext;
  loaded: Promise<unknown>;
}

let spare: (Loading & OutputChoice) | undefined;

export function closeContext(context: AudioContext): void {
  // Closing twice is refused, and `state` does not show that a close is under way.
  context.close().catch(() => undefined);
}

/** The device's own rate, where the generator can run at that. */
function rateFor(device: Device): number {
  const probe = new AudioContext({ sinkId: device.id });
  closeContext(probe);
  const { sampleRate } = probe;
  return sampleRate >= LOWEST_RATE_HZ && sampleRate <= HIGHEST_RATE_HZ ? sampleRate : FALLBACK_RATE_HZ;
}

/** The context waits on no device: one that went and came back unnoticed would leave it on the default output. */
function load({ device, bufferSeconds }: OutputChoice): Loading {
  const context = new AudioContext({
    sinkId: { type: 'none' },
    sampleRate: rateFor(device),
    latencyHint: bufferSeconds,
  });
  return { context, loaded: Promise.all([context.suspend(), context.audioWorklet.addModule(processorUrl)]) };
}

/** Loads the generator ahead of need, which is most of the time that opening an output takes. */
export function prepareContext(choice: OutputChoice): { sampleRate: number; discard: () => void } {
  if (spare) closeContext(spare.context);
  const { context, loaded } = (spare = { ...choice, ...load(choice) });
  const discard = (): void => {
    if (spare?.context !== context) return;
    spare = undefined;
    closeContext(context);
  };
  // The fault is met again, and shown, when something is to be played.
  loaded.catch(discard);
  return { sampleRate: context.sampleRate, discard };
}

/** The context that was prepared for this choice, or a new one. */
export function takeContext(choice: OutputChoice): Loading {
  const prepared = spare;
  if (prepared?.device.id !== choice.device.id || prepared.bufferSeconds !== choice.bufferSeconds) return load(choice);
  spare = undefined;
  return prepared;
}
