import { seededRandom } from '@shared/same/testing/air';

/** A lead, a chord and a drum, in random notes of the tempered scale, whose harmonics cross both SAME tones. */
export function music(seconds: number, sampleRate: number, seed: number): Float32Array {
  const random = seededRandom(seed);
  const samples = new Float32Array(Math.round(seconds * sampleRate));
  const cycle = new Float32Array(4096).map((_, index) =>
    [1, 2, 3, 4].reduce((sum, harmonic) => sum + Math.sin((2 * Math.PI * harmonic * index) / 4096) / harmonic, 0),
  );
  for (const [lowestHz, noteSeconds, drum] of [
    [330, 0.125, 0],
    [165, 0.5, 0],
    [131, 0.5, 0],
    [55, 0.25, 1],
  ] as const) {
    const length = Math.round(noteSeconds * sampleRate);
    for (let start = 0; start < samples.length; start += length) {
      const step = (4096 * lowestHz * 2 ** (Math.floor(28 * random()) / 12)) / sampleRate;
      for (let index = 0; index < length && start + index < samples.length; index++) {
        const decay = 1 - index / length;
        const sound = (cycle[(index * step) & 4095] ?? 0) + drum * decay ** 8 * (4 * random() - 2);
        samples[start + index] = (samples[start + index] ?? 0) + 0.1 * decay * sound;
      }
    }
  }
  return samples;
}
