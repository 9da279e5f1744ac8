import { SYSTEM_DEFAULT, type Device } from './device';
import { StandInDetector } from './stand-in';

const WATCH_MS = 200;

/** An audio clock this far behind has stalled, and the rest would go out late. */
const MAX_LAG_SECONDS = 3;

/** On some systems only the wall clock runs on in sleep. It also jumps when it is set, so its limit is wide. */
const MAX_SLEEP_SECONDS = 60;

/** Given a device that is not there, Chromium plays to the default one and only changes `sinkId`. */
export async function isRouted(context: AudioContext, device: Device): Promise<boolean> {
  if (device.id === SYSTEM_DEFAULT.id) return true;
  const devices = await navigator.mediaDevices.enumerateDevices();
  return context.sinkId === device.id && devices.some(({ deviceId }) => deviceId === device.id);
}

/**
 * Calls `fail` with words for a person if a running context's sound stops reaching its device, until `signal` aborts.
 * What it returns tells whether the sound ever reached it.
 */
export function watchOutput(
  context: AudioContext,
  device: Device,
  fail: (reason: string) => void,
  signal: AbortSignal,
): StandInDetector {
  const standIn = new StandInDetector();
  const disconnected = (): void => fail(`${device.name} was disconnected.`);
  const stateChanged = (): void => {
    if (context.state !== 'running') fail(`The system stopped the sound to ${device.name}.`);
  };
  context.addEventListener('error', disconnected, { signal });
  context.addEventListener('statechange', stateChanged, { signal });

  const began = { audio: context.currentTime, steady: performance.now(), wall: Date.now() };
  const lagSeconds = (elapsedMs: number): number => elapsedMs / 1000 - (context.currentTime - began.audio);
  const poll = setInterval(() => {
    // Until the device has taken a buffer, the delay is that of where the context waited.
    if (context.currentTime > began.audio) standIn.read(context);
    if (lagSeconds(performance.now() - began.steady) > MAX_LAG_SECONDS) fail(`${device.name} stopped taking sound.`);
    if (lagSeconds(Date.now() - began.wall) > MAX_SLEEP_SECONDS) fail('The computer slept, or its clock was changed.');
    void isRouted(context, device).then((routed) => {
      if (!routed) disconnected();
    });
  }, WATCH_MS);
  signal.addEventListener('abort', () => clearInterval(poll));
  return standIn;
}
