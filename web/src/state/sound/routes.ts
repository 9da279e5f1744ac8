import { fail, succeed, type Result } from '@shared/result';
import { SYSTEM_DEFAULT, type Device } from '@web/same-worklet/device';
import type { OutputChoice } from '@web/same-worklet/output-context';
import type { Channels } from '@web/same-worklet/playback';
import type { Devices } from './devices';
import type { SoundSettings } from './settings';

/** `cue` is the monitor output too, for a sound with no alert tones in it: a voice, a chime or an alarm. */
export type Destination = 'encoder' | 'monitor' | 'cue';

/** Where a sound goes, and how. */
export interface Route extends OutputChoice {
  levelDbfs: number;
  channels: Channels;
  leadInSeconds: number;
}

export const ACCESS_FAULTS = {
  checking: 'The sound devices are still being checked.',
  insecure: 'This page cannot make sound over plain HTTP. Open it over HTTPS, or on the computer that runs the server.',
  'no-choice': 'This browser cannot choose a sound output, so it cannot send a live alert. Use Chrome or Edge.',
  hidden: 'The browser is hiding the sound devices. Allow them in Sound settings.',
};

export const ENCODER_IS_DEFAULT =
  'The encoder is this computer’s default output, where other programs play, and where a sound goes if its own device fails. Make the headphones the default in the system’s sound settings.';

export function isEncoderDefault({ encoder }: SoundSettings, { defaultIds }: Devices): boolean {
  return encoder !== undefined && defaultIds.includes(encoder.id);
}

export function isConnected(device: Device, connected: readonly Device[]): boolean {
  return connected.some(({ id }) => id === device.id);
}

function connectedOutput(role: Destination, device: Device, { access, outputs }: Devices): Result<Device> {
  if (access !== 'named') return fail(ACCESS_FAULTS[access]);
  return isConnected(device, outputs)
    ? succeed(device)
    : fail(`The ${role} output, ${device.name}, is not connected. Plug it in, or choose another in Sound settings.`);
}

function encoderDevice({ encoder }: SoundSettings, devices: Devices): Result<Device> {
  if (encoder) return connectedOutput('encoder', encoder, devices);
  if (devices.access === 'insecure' || devices.access === 'no-choice') return fail(ACCESS_FAULTS[devices.access]);
  return fail('No encoder output is chosen. Choose one in Sound settings.');
}

/** Once there is an encoder, the monitor is another device, by name: the system default can silently be the encoder. */
function monitorDevice({ encoder, monitor }: SoundSettings, devices: Devices): Result<Device> {
  if (devices.access === 'insecure') return fail(ACCESS_FAULTS.insecure);
  if (encoder && (!monitor || monitor.id === encoder.id)) {
    return fail(
      'Choose a monitor output other than the encoder in Sound settings, so that a preview cannot reach the air.',
    );
  }
  return monitor ? connectedOutput('monitor', monitor, devices) : succeed(SYSTEM_DEFAULT);
}

/** The one place that decides which device gets a sound. It never picks another in place of a missing one. */
export function findRoute(destination: Destination, settings: SoundSettings, devices: Devices): Result<Route> {
  const { levelDbfs, channels, leadInSeconds, bufferSeconds, monitorLevelDbfs } = settings;
  if (destination === 'encoder') {
    const device = encoderDevice(settings, devices);
    if (!device.ok) return device;
    const trusted = device.value.id === settings.trustedId;
    return succeed({ device: device.value, trusted, bufferSeconds, levelDbfs, channels, leadInSeconds });
  }
  if (destination === 'monitor' && isEncoderDefault(settings, devices)) return fail(ENCODER_IS_DEFAULT);
  const device = monitorDevice(settings, devices);
  return device.ok
    ? succeed({ device: device.value, bufferSeconds, levelDbfs: monitorLevelDbfs, channels: 'both', leadInSeconds: 0 })
    : device;
}
