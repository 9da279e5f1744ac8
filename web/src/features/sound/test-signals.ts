import { create } from 'zustand';
import { logLineCheck } from '@shared/api/readiness';
import { ATTENTION_HZ } from '@shared/same/tones';
import { MARK_HZ, SPACE_HZ } from '@shared/same/bit-shape';
import { judgeSweep, type LineCheck, type Reading } from '@shared/same/receive/line-check';
import type { Program } from '@shared/same/program';
import type { Ending, Playback } from '@web/same-worklet/playback';
import { call } from '@web/state/api';
import { withAirLock } from '@web/state/sound/air-lock';
import { openLine } from '@web/state/sound/line';
import { onReturn } from '@web/state/sound/return-input';
import { trustEncoder } from '@web/state/sound/settings';

export const TONE_SECONDS = 15;

/** How late the sweep may come back. */
const RETURN_DELAY_MS = 1000;

export interface CalibrationTone {
  name: string;
  hz: number;
  /** As within an alert, where the two attention tones share the level. */
  amplitude: number;
}

/** Each is one steady tone: never the pair that makes the attention signal, and never data. */
export const CALIBRATION_TONES: readonly CalibrationTone[] = [
  ...ATTENTION_HZ['two-tone'].map((hz) => ({ name: `${hz} Hz`, hz, amplitude: 0.5 })),
  ...ATTENTION_HZ.weather.map((hz) => ({ name: `${hz} Hz`, hz, amplitude: 1 })),
  { name: `Space, ${SPACE_HZ.toFixed(1)} Hz`, hz: SPACE_HZ, amplitude: 1 },
  { name: `Mark, ${MARK_HZ.toFixed(1)} Hz`, hz: MARK_HZ, amplitude: 1 },
];

export const useTestSignal = create<{ playback?: Playback }>(() => ({}));

function playToEncoder(program: Program, stop: AbortSignal): Promise<Ending> {
  return withAirLock(async () => {
    const line = await openLine('encoder');
    const playback = line.play(program);
    if (stop.aborted) playback.stop();
    stop.addEventListener('abort', () => playback.stop());
    useTestSignal.setState({ playback });
    const ending = await playback.ended;
    useTestSignal.setState({ playback: undefined });
    if (ending.kind === 'failed') throw new Error(ending.reason);
    return ending;
  });
}

export async function playTone({ hz, amplitude }: CalibrationTone, stop: AbortSignal): Promise<undefined> {
  const ending = await playToEncoder({ kind: 'tone', hz: [hz], seconds: TONE_SECONDS, amplitude }, stop);
  if (ending.kind === 'unopened') throw new Error(ending.reason);
}

/** Sweeps the encoder output and reads the return input. A check that is stopped has no result. */
export async function checkLine(stop: AbortSignal): Promise<LineCheck | undefined> {
  const readings: Reading[] = [];
  const stopListening = onReturn((message) => message.type === 'reading' && readings.push(message.reading));
  try {
    const ending = await playToEncoder({ kind: 'sweep' }, stop);
    if (ending.kind === 'stopped') return undefined;
    await new Promise((resolve) => setTimeout(resolve, RETURN_DELAY_MS));
    const check = judgeSweep(readings);
    if (ending.kind === 'unopened') {
      if (check.verdict === 'not-heard') throw new Error(ending.reason);
      trustEncoder();
    }
    // The result stands on screen whether or not it can be logged.
    if (check.verdict !== 'not-heard') call(logLineCheck, { body: check }).catch(() => undefined);
    return check;
  } finally {
    stopListening();
  }
}
