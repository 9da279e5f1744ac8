import type { Audio } from '@shared/audio/wav';
import type { Program } from '@shared/same/program';
import type { Playback } from '@web/same-worklet/playback';
import { openLine, voiceAtRate } from './line';
import { useDevices } from './devices';
import { isEncoderDefault } from './routes';
import { useSoundSettings } from './settings';

/** Far from the attention signal's frequencies, which nothing may imitate (47 CFR 11.45). */
const CHIME_HZ = [523, 659];
const ALARM_HZ = [440, 330, 440, 330, 440, 330];

type ProgramAtRate = (sampleRate: number) => Program;

/** What a person has asked to hear. One thing plays at a time. */
let current: Playback | undefined;

/** Counts stops, so that a stop also cancels what is still being opened. */
let turn = 0;

export function stopMonitor(): void {
  turn++;
  current?.stop();
}

// The device that is playing may just have become the encoder.
useSoundSettings.subscribe((now, before) => {
  if (now.encoder?.id !== before.encoder?.id || now.monitor?.id !== before.monitor?.id) stopMonitor();
});

useDevices.subscribe((now, before) => {
  const settings = useSoundSettings.getState();
  if (isEncoderDefault(settings, now) && !isEncoderDefault(settings, before)) stopMonitor();
});

/** Resolves when the sound ends or is stopped. Rejects with words for a person if it cannot be played. */
export async function playOnMonitor(
  destination: 'monitor' | 'cue',
  prepare: () => ProgramAtRate | Promise<ProgramAtRate>,
): Promise<void> {
  stopMonitor();
  const myTurn = turn;
  const program = await prepare();
  const line = await openLine(destination);
  if (myTurn !== turn) {
    line.close();
    return;
  }
  current = line.play(program(line.sampleRate));
  const ending = await current.ended;
  if ('reason' in ending) throw new Error(ending.reason);
}

export function playVoiceOnMonitor(audio: Audio): Promise<void> {
  return playOnMonitor('cue', () => (sampleRate) => ({ kind: 'voice', voice: voiceAtRate(audio, sampleRate) }));
}

/** These go with something on screen, and the banner says when they cannot be heard. */
function signal(notesHz: readonly number[]): void {
  openLine('cue').then(
    (line) => line.play({ kind: 'chime', notesHz }),
    () => undefined,
  );
}

export function chime(): void {
  signal(CHIME_HZ);
}

export function alarm(): void {
  signal(ALARM_HZ);
}
