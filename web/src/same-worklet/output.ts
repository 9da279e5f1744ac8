import { HIGHEST_RATE_HZ, LOWEST_RATE_HZ } from '@shared/same/generator';
import processorUrl from './generator-processor?worker&url';

/** A dropout ruins a burst, while a later start harms nothing, so the buffer is a long one. */
const BUFFER_SECONDS = 0.1;
const OPEN_TIMEOUT_MS = 3000;
const FALLBACK_RATE_HZ = 48_000;

export interface Device {
  id: string;
  name: string;
}

/** The one output that has no name of its own. */
export const SYSTEM_DEFAULT: Device = { id: '', name: 'System default' };

/**
 * One device, opened for one program. Chromium reroutes a context whose device goes away, and parks one that has long been
 * silent, so none is kept for later.
 */
export interface Output {
  device: Device;
  context: AudioContext;
}

export function canChooseOutput(): boolean {
  return 'setSinkId' in AudioContext.prototype;
}

/** Given a device that is not there, Chromium plays to the default one and only changes `sinkId`. */
export async function isStillRouted({ device, context }: Output): Promise<boolean> {
  if (device.id === SYSTEM_DEFAULT.id) return true;
  const devices = await navigator.mediaDevices.enumerateDevices();
  return context.sinkId === device.id && devices.some(({ deviceId }) => deviceId === device.id);
}

export function closeOutput({ context }: Output): void {
  // Closing twice is refused, and `state` does not show that a close is under way.
  context.close().catch(() => undefined);
}

function createOutput(device: Device): Output {
  const options = { sinkId: device.id, latencyHint: BUFFER_SECONDS };
  const output = { device, context: new AudioContext(options) };
  if (output.context.sampleRate >= LOWEST_RATE_HZ && output.context.sampleRate <= HIGHEST_RATE_HZ) return output;
  closeOutput(output);
  return { device, context: new AudioContext({ ...options, sampleRate: FALLBACK_RATE_HZ }) };
}

/** The rate at which `openOutput` will run this device. */
export function outputRate(device: Device): number {
  const output = createOutput(device);
  closeOutput(output);
  return output.context.sampleRate;
}

/** Resolves once the device is running, in silence. Rejects with words for a person, and never opens another device. */
export async function openOutput(device: Device): Promise<Output> {
  const output = createOutput(device);
  const { context } = output;
  const fault = await Promise.race([
    Promise.all([context.audioWorklet.addModule(processorUrl), context.resume()]).then(
      async () =>
        (await isStillRouted(output)) ? undefined : `${device.name} is not connected. Plug it in and try again.`,
      () => 'The tone generator could not be loaded. Check that the server is running, then try again.',
    ),
    new Promise<string>((resolve) =>
      setTimeout(resolve, OPEN_TIMEOUT_MS, `${device.name} did not start. Check the device, then try again.`),
    ),
  ]);
  if (fault === undefined) return output;
  closeOutput(output);
  throw new Error(fault);
}
