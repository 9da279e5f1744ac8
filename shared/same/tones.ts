import type { Attention } from './attention';
import type { Sound } from './sound';

export const ATTENTION_HZ: Record<Attention['tone'], readonly number[]> = {
  'two-tone': [853, 960],
  weather: [1050],
};

/** A tone that is switched on abruptly splatters outside the band. */
const RAMP_SECONDS = 0.008;

/** Scales `block[from..to)` by a raised cosine wherever it lies near an end of a sound that is `frames` long. */
function softenEnds(frames: number, sampleRate: number): Sound['write'] {
  const rampFrames = Math.round(RAMP_SECONDS * sampleRate);
  return (block, from, to, frame) => {
    for (let at = from; at < to; at++) {
      const edge = Math.min(frame + at - from, frames - (frame + at - from));
      if (edge < rampFrames) block[at] = (block[at] ?? 0) * (0.5 - 0.5 * Math.cos((Math.PI * edge) / rampFrames));
    }
  };
}

/** Steady sines of one amplitude, which by default share full scale between them. */
export function toneSound(
  hz: readonly number[],
  seconds: number,
  sampleRate: number,
  amplitude = 1 / hz.length,
): Sound {
  const frames = Math.round(seconds * sampleRate);
  const soften = softenEnds(frames, sampleRate);
  const steps = Float64Array.from(hz, (each) => (2 * Math.PI * each) / sampleRate);
  const count = steps.length;
  return {
    frames,
    write(block, from, to, frame) {
      for (let at = from; at < to; at++) {
        let sum = 0;
        for (let tone = 0; tone < count; tone++) sum += Math.sin((steps[tone] ?? 0) * (frame + at - from));
        block[at] = amplitude * sum;
      }
      soften(block, from, to, frame);
    },
  };
}

/** The line check's sweep: through the voice band, and on no frequency long enough for a decoder to act. */
export const SWEEP = { fromHz: 300, toHz: 3400, seconds: 2 };

export function sweepSound(sampleRate: number): Sound {
  const frames = Math.round(SWEEP.seconds * sampleRate);
  const soften = softenEnds(frames, sampleRate);
  const step = (2 * Math.PI * SWEEP.fromHz) / sampleRate;
  const rise = (Math.PI * (SWEEP.toHz - SWEEP.fromHz)) / sampleRate / frames;
  return {
    frames,
    write(block, from, to, frame) {
      for (let at = from; at < to; at++) {
        const elapsed = frame + at - from;
        block[at] = Math.sin((step + rise * elapsed) * elapsed);
      }
      soften(block, from, to, frame);
    },
  };
}
