import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decoder } from './decoder';
import { render } from '@shared/same/generator';
import { judgeSweep, LineMeter } from './line-check';

const sampleRate = 44_100;
const sweep = (levelDbfs, leadInSeconds = 0.33) => render({ kind: 'sweep' }, { sampleRate, levelDbfs, leadInSeconds });
const noise = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), 3 * sampleRate).map((value) => value / 1000);

function check(samples) {
  const readings = [];
  new LineMeter(sampleRate, (reading) => readings.push(reading)).push(samples);
  return judgeSweep(readings);
}

test('reads the level of the sweep, however late it comes back', () => {
  const property = fc.property(fc.integer({ min: -39, max: -1 }), fc.nat(2000), (levelDbfs, delayMs) => {
    expect(check(sweep(levelDbfs, delayMs / 1000))).toMatchObject({
      verdict: 'good',
      levelDbfs: expect.closeTo(levelDbfs, 1),
    });
  });
  fc.assert(property, { numRuns: 20 });
});

test.each([
  ['good', 'a hissing line', sweep(-12).map((sample, frame) => sample + 0.03 * noise[frame])],
  ['weak', 'a faint line', sweep(-50)],
  ['clipping', 'an overdriven line', sweep(6).map((sample) => Math.max(-1, Math.min(1, sample)))],
  ['not-heard', 'silence', new Float32Array(3 * sampleRate)],
  ['not-heard', 'noise', Float32Array.from(noise)],
  ['not-heard', 'a steady tone', render({ kind: 'tone', hz: [1000], seconds: 3 }, { sampleRate, levelDbfs: -6 })],
  ['not-heard', 'a falling tone', sweep(-6).reverse()],
])('says %s of %s', (verdict, _, samples) => {
  expect(check(samples).verdict).toBe(verdict);
});

test('the sweep means nothing to a decoder', () => {
  const events = [];
  const decoder = new Decoder(sampleRate, (event) => events.push(event));
  decoder.push(sweep(-6));
  decoder.finish();
  expect(events).toEqual([]);
});
