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
  const period = sampleRate / greatestCommonDivisor(from, sampleRate);
  const stride = (period * from) / sampleRate;
  const phases = Math.min(period, MAX_PHASES);
  const taps = new Float32Array(phases * width).map((_, index) => {
    const distance = (index % width) + 1 - reach - Math.floor(index / width) / phases;
    return Math.round(shrink * lowPass(distance * shrink) * 2 ** 22) / 2 ** 22;
  });

  const padded = new Float32Array(audio.samples.length + width + 3 * stride);
  padded.set(audio.samples, reach - 1);
  const samples = new Float32Array(Math.round((audio.samples.length * sampleRate) / from));
  // Samples a period apart share their taps, and four sums at once take half the time. Writes past the end are dropped.
  for (let block = 0; block < samples.length; block += 4 * period) {
    for (let index = block; index < Math.min(block + period, samples.length); index++) {
      const first = Math.floor((index * from) / sampleRate);
      const firstTap = width * Math.floor(((index * from - first * sampleRate) * phases) / sampleRate);
      let [a, b, c, d] = [0, 0, 0, 0];
      for (let tap = 0, at = first; tap < width; tap++, at++) {
        const weight = taps[firstTap + tap] ?? 0;
        a += (padded[at] ?? 0) * weight;
        b += (padded[at + stride] ?? 0) * weight;
        c += (padded[at + 2 * stride] ?? 0) * weight;
        d += (padded[at + 3 * stride] ?? 0) * weight;
      }
      samples[index] = a;
      samples[index + period] = b;
      samples[index + 2 * period] = c;
      samples[index + 3 * period] = d;
    }
  }
  return { sampleRate, samples };
}
