import { create } from 'zustand';
import { canChooseOutput, type Device } from '@web/same-worklet/device';

/** Not every system tells the browser when a device comes or goes. */
const POLL_MS = 2000;

/** Aliases for whatever the system prefers today, which can silently be the encoder. */
const ALIASES = ['', 'default', 'communications'];

export interface Devices {
  /**
   * `insecure`: the page is neither on HTTPS nor on this computer, so it gets no AudioWorklet.
   * `no-choice`: the browser plays to the default output only.
   * `hidden`: devices have no names until the microphone is allowed.
   */
  access: 'checking' | 'insecure' | 'no-choice' | 'hidden' | 'named';
  outputs: Device[];
  inputs: Device[];
  /** The outputs that the system plays other programs' sound to, where the browser lets that be told. */
  defaultIds: string[];
}

const NONE = { outputs: [], inputs: [], defaultIds: [] };

export const useDevices = create<Devices>(() => ({ access: 'checking', ...NONE }));

/**
 * On Windows and macOS an alias has the group of the device that it stands for. So have a sound card's other outputs, but
 * the alias's name ends with its own device's.
 */
function findDefaults(all: MediaDeviceInfo[]): string[] {
  const outputs = all.filter(({ kind, groupId }) => kind === 'audiooutput' && groupId);
  const isAlias = ({ deviceId }: MediaDeviceInfo): boolean => ALIASES.includes(deviceId);
  return outputs.filter(isAlias).flatMap((alias) => {
    const group = outputs.filter((output) => !isAlias(output) && output.groupId === alias.groupId);
    const named = group.filter(({ label }) => alias.label.endsWith(label));
    return (named.length > 0 ? named : group).map(({ deviceId }) => deviceId);
  });
}

async function listDevices(): Promise<Devices> {
  if (!isSecureContext) return { access: 'insecure', ...NONE };
  const all = await navigator.mediaDevices.enumerateDevices();
  const named = (kind: MediaDeviceKind): Device[] =>
    all
      .filter((device) => device.kind === kind && !ALIASES.includes(device.deviceId))
      .map(({ deviceId, label }) => ({ id: deviceId, name: label }));
  const inputs = named('audioinput');
  // A camera stays nameless whatever is allowed here.
  const hidden = all.some(({ kind, deviceId }) => kind !== 'videoinput' && deviceId === '');
  if (!canChooseOutput()) return { access: 'no-choice', ...NONE, inputs };
  return {
    access: hidden ? 'hidden' : 'named',
    outputs: named('audiooutput'),
    inputs,
    defaultIds: findDefaults(all),
  };
}

export async function refreshDevices(): Promise<Devices> {
  const devices = await listDevices();
  if (JSON.stringify(devices) !== JSON.stringify(useDevices.getState())) useDevices.setState(devices);
  return devices;
}

/** Keeps `useDevices` current until the function it returns is called. */
export function watchDevices(): () => void {
  const refresh = (): void => void refreshDevices();
  const stop = new AbortController();
  const poll = setInterval(refresh, POLL_MS);
  if (isSecureContext) navigator.mediaDevices.addEventListener('devicechange', refresh, { signal: stop.signal });
  refresh();
  return () => {
    clearInterval(poll);
    stop.abort();
  };
}

/** Browsers name the outputs only to a page that may use the microphone. Nothing is recorded. */
export async function revealDevices(): Promise<void> {
  const stream = await navigator.mediaDevices.getUserMedia({ audio: true }).catch((cause: unknown) => {
    const missing = cause instanceof DOMException && cause.name === 'NotFoundError';
    throw new Error(
      missing
        ? 'This computer has no sound input to ask about. Allow the microphone in the site settings, beside the address bar.'
        : 'The browser did not allow the microphone. Allow it in the site settings, beside the address bar, and try again.',
      { cause },
    );
  });
  await refreshDevices();
  for (const track of stream.getTracks()) track.stop();
}
