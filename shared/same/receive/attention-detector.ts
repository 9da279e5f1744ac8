import type { Audio } from '@shared/audio/wav';
import { ATTENTION_HZ } from '@shared/same/tones';

const FRAME_SECONDS = 0.125;
/** A tone is held against the spectrum this far to either side, which clears the other tone of the pair. */
const NEIGHBOUR_HZ = [-50, -30, 30, 50];
/** 10 dB above its neighbours, and no more than 35 dB below all the sound of that moment. */
const MIN_PROMINENCE = 10;
const MIN_SHARE = 3e-4;

/** A voice can hold one harmonic on 1050 Hz for a syllable, so the single tone must last longer than the pair. */
const PROOF_FRAMES = { 'two-tone': { heard: 5, within: 6 }, weather: { heard: 11, within: 12 } };

/** Goertzel's algorithm. A tone's own power comes to about a third of `frame.length` times the frame's energy. */
function powerAt(frame: Float32Array, cyclesPerSample: number): number {
  const feedback = 2 * Math.cos(2 * Math.PI * cyclesPerSample);
  let last = 0;
  let beforeLast = 0;
  for (let index = 0; index < frame.length; index++) {
    const next = (frame[index] ?? 0) + feedback * last - beforeLast;
    beforeLast = last;
    last = next;
  }
  return last ** 2 + beforeLast ** 2 - feedback * last * beforeLast;
}

function holdsTone(frame: Float32Array, hz: number, sampleRate: number): boolean {
  const power = powerAt(frame, hz / sampleRate);
  // The quieter neighbours, since speech over the tone puts a harmonic on one or two of them.
  const [, around = 0] = NEIGHBOUR_HZ.map((apart) => powerAt(frame, (hz + apart) / sampleRate)).sort(
    (first, second) => first - second,
  );
  if (power <= MIN_PROMINENCE * around) return false;
  return power > (MIN_SHARE * frame.length * frame.reduce((sum, sample) => sum + sample ** 2, 0)) / 3;
}

/** When either attention signal first sounds, alone or under speech, in seconds. */
export function findAttentionSignal({ sampleRate, samples }: Audio): number | undefined {
  const length = Math.round(FRAME_SECONDS * sampleRate);
  const hann = new Float32Array(length).map((_, index) => Math.sin((Math.PI * index) / length) ** 2);
  const frames = Array.from({ length: Math.floor(samples.length / length) }, (_, frame) =>
    hann.map((weight, index) => weight * (samples[frame * length + index] ?? 0)),
  );
  for (const tone of ['two-tone', 'weather'] as const) {
    const { heard, within } = PROOF_FRAMES[tone];
    const holds = frames.map((frame) => ATTENTION_HZ[tone].every((hz) => holdsTone(frame, hz, sampleRate)));
    const first = holds.findIndex(
      (held, frame) => held && holds.slice(frame, frame + within).filter(Boolean).length >= heard,
    );
    if (first >= 0) return first * FRAME_SECONDS;
  }
  return undefined;
}
