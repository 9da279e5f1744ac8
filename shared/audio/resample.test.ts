import { expect, it } from 'vitest';
import { resample } from './resample';
import { largestDifference, peakOf, tone } from './testing/signals';

const middle = (samples) => samples.subarray(200, -200);

it.each([
  [16000, 48000],
  [16000, 44100],
  [22050, 96000],
  [48000, 16000],
  [44101, 22050],
])('keeps the pitch, level and timing of a tone from %i to %i Hz', (from, to) => {
  const { samples } = resample({ sampleRate: from, samples: tone(3000, 0.5, from) }, to);
  expect(samples).toHaveLength(to / 2);
  expect(largestDifference(middle(samples), middle(tone(3000, 0.5, to)))).toBeLessThan(2e-4);
});

it('removes what the new rate cannot carry, by 70 dB', () => {
  const { samples } = resample({ sampleRate: 48000, samples: tone(8100, 0.5, 48000, 1) }, 16000);
  expect(peakOf(middle(samples))).toBeLessThan(10 ** (-70 / 20));
});

it('gives the same samples wherever the sound is cut off', () => {
  const samples = tone(3000, 0.5, 16000);
  const whole = resample({ sampleRate: 16000, samples }, 44100).samples;
  for (const length of [100, 161, 639, 640, 641]) {
    const cut = samples.slice(0, length);
    const padded = resample({ sampleRate: 16000, samples: Float32Array.of(...cut, ...new Float32Array(999)) }, 44100);
    const made = resample({ sampleRate: 16000, samples: cut }, 44100).samples;
    expect(made).toEqual(padded.samples.subarray(0, made.length));
    expect(made.subarray(0, 100)).toEqual(whole.subarray(0, 100));
  }
});
