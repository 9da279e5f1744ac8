import type { Audio } from './wav';

/** Half the filter's length, in samples of the lower rate. */
const HALF_WIDTH = 24;
/** The filter is 6 dB down at this share of the lower rate's Nyquist frequency, and shut at that frequency. */
const CUTOFF = 0.88;
/** Reached only by odd rates, whose timing is then rounded by under 1/4096 of a sample. */
const MAX_PHASES = 4096;

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}

/** A sinc under a Blackman window, `distance` samples of the lower rate from its centre. */
function lowPass(distance: number): number {
  if (Math.abs(distance) >= HALF_WIDTH) return 0;
  const turn = (Math.PI * distance) / HALF_WIDTH;
  const sinc = distance === 0 ? CUTOFF : Math.sin(Math.PI * CUTOFF * distance) / (Math.PI * distance);
  return sinc * (0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn));
}

/**
 * Band-limited resampling with no delay. The taps are rounded to multiples of 2^-22, so that JavaScript engines whose
 * sines differ in the last digit still agree on the samples.
 */
export function resample(audio: Audio, sampleRate: number): Audio {
  const from = audio.sampleRate;
  if (from === sampleRate) return audio;
  const shrink = Math.min(1, sampleRate / from);
  const reach = Math.ceil(HALF_WIDTH / shrink);
  const width = 2 * reach;
  const phases = Math.min(sampleRate / greatestCommonDivisor(from, sampleRate), MAX_PHASES);
  const taps = new Float32Array(phases * width).map((_, index) => {
    const distance = (index % width) + 1 - reach - Math.floor(index / width) / phases;
    return Math.round(shrink * lowPass(distance * shrink) * 2 ** 22) / 2 ** 22;
  });

  const padded = new Float32Array(audio.samples.length + width);
  padded.set(audio.samples, reach - 1);
  const samples = new Float32Array(Math.round((audio.samples.length * sampleRate) / from));
  for (let index = 0; index < samples.length; index++) {
    const first = Math.floor((index * from) / sampleRate);
    const firstTap = width * Math.floor(((index * from - first * sampleRate) * phases) / sampleRate);
    let sum = 0;
    for (let tap = 0; tap < width; tap++) sum += (padded[first + tap] ?? 0) * (taps[firstTap + tap] ?? 0);
    samples[index] = sum;
  }
  return { sampleRate, samples };
}
