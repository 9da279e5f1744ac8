import { unopenedReason, type Device } from './device';
import { closeContext, takeContext, type OutputChoice } from './output-context';
import { isRouted, watchOutput } from './output-watch';

const OPEN_TIMEOUT_MS = 3000;

/** Chromium plays to its stand-in only for a device that it has never opened. For one that it has, it reports an error. */
export class DeviceRefused extends Error {
  constructor(readonly device: Device) {
    super(unopenedReason(device));
  }
}

/** One device, opened for one program. It is watched, and a fault closes it: its sound would go on to another device. */
export interface Output {
  device: Device;
  context: AudioContext;
  /** The context's time when the device started. */
  openedAt: number;
  /** After a fault, its reason is words for a person. */
  closed: AbortSignal;
  /** False if the browser seems to be playing to its silent stand-in. Undefined until it can be told. */
  opened(): boolean | undefined;
  close(): void;
}

/** Resolves to the reason if it fails. */
async function connect(context: AudioContext, device: Device): Promise<string | undefined> {
  try {
    await context.setSinkId?.(device.id);
    await context.resume();
    if (await isRouted(context, device)) return undefined;
  } catch {
    // The browser's own words name only the device's id.
  }
  return `${device.name} is not connected. Plug it in and try again.`;
}

/** Resolves once the device is running, in silence. Rejects with words for a person, and never asks for another device. */
export async function openOutput(choice: OutputChoice): Promise<Output> {
  const { device } = choice;
  const { context, loaded } = takeContext(choice);
  const life = new AbortController();
  life.signal.addEventListener('abort', () => closeContext(context));
  const refusal = new AbortController();
  context.addEventListener('error', () => refusal.abort(), { signal: life.signal });

  const fault = await Promise.race([
    loaded.then(
      () => connect(context, device),
      () => 'The tone generator could not be loaded. Check that the server is running, then try again.',
    ),
    new Promise<string>((resolve) =>
      setTimeout(resolve, OPEN_TIMEOUT_MS, `${device.name} did not start. Check the device, then try again.`),
    ),
  ]);
  if (fault !== undefined) {
    life.abort();
    throw refusal.signal.aborted ? new DeviceRefused(device) : new Error(fault);
  }
  const standIn = watchOutput(context, device, (reason) => life.abort(reason), life.signal);
  return {
    device,
    context,
    openedAt: context.currentTime,
    closed: life.signal,
    opened: () => choice.trusted === true || (standIn.verdict && standIn.verdict === 'device'),
    close: () => life.abort(),
  };
}
