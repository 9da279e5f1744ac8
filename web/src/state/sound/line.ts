import { resample } from '@shared/audio/resample';
import type { Audio } from '@shared/audio/wav';
import type { Result } from '@shared/result';
import type { Program } from '@shared/same/program';
import { openOutput, type Output } from '@web/same-worklet/output';
import { Playback } from '@web/same-worklet/playback';
import { refreshDevices, useDevices } from './devices';
import { findRoute, type Destination, type Route } from './routes';
import { soundSettings, useSoundSettings } from './settings';

/** A destination that is open and running, and will play one program. */
export interface Line extends Pick<Output, 'opened'> {
  route: Route;
  sampleRate: number;
  play(program: Program): Playback;
  /** For a line that was never played. A playback closes its own. */
  close(): void;
}

export function useRoute(destination: Destination): Result<Route> {
  return findRoute(destination, useSoundSettings(), useDevices());
}

/** Rejects with the reason if the destination's own device cannot be had. */
export async function openLine(destination: Destination, bufferSeconds?: number): Promise<Line> {
  // Opening checks that the device is still there, so only a refusal is worth the wait for a fresh list.
  let found = findRoute(destination, soundSettings.read(), useDevices.getState());
  if (!found.ok) found = findRoute(destination, soundSettings.read(), await refreshDevices());
  if (!found.ok) throw new Error(found.reason);
  const route = { ...found.value, bufferSeconds: bufferSeconds ?? found.value.bufferSeconds };
  const output = await openOutput(route);
  const { levelDbfs, leadInSeconds, channels } = route;
  return {
    route,
    sampleRate: output.context.sampleRate,
    play: (program) => new Playback(output, { program, levelDbfs, leadInSeconds }, channels),
    opened: () => output.opened(),
    close: () => output.close(),
  };
}

const resampled = new WeakMap<Audio, Audio>();

/** Remembers its last answer for each voice, so that the work can be done before anyone is waiting for it. */
export function voiceAtRate(voice: Audio, sampleRate: number): Float32Array {
  const known = resampled.get(voice);
  const audio = known?.sampleRate === sampleRate ? known : resample(voice, sampleRate);
  resampled.set(voice, audio);
  return audio.samples;
}
