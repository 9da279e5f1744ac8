import { describe, expect, it } from 'vitest';
import { measureLevels } from '@shared/audio/level';
import { resample } from '@shared/audio/resample';
import { music } from '@shared/audio/testing/music';
import { mix, peakOf, tone } from '@shared/audio/testing/signals';
import { audioSeconds } from '@shared/audio/wav';
import { burst, join, numberedHeaders, seededRandom } from '@shared/same/testing/air';
import { prepareTake } from '@shared/speech/take';
import { runFlite } from './testing/flite';

// These test shared/audio/take.ts, and sit here because they need real speech.
const RATE = 16_000;
const speech = runFlite('Water is rising along the river. Leave low ground now, and do not drive on flooded roads.')
  .audio.samples;
const seconds = speech.length / RATE;
const silence = (length) => new Float32Array(length * RATE);
const scaled = (samples, gain) => samples.map((sample) => sample * gain);
const random = seededRandom(1);
const hiss = (length, peak) => silence(length).map(() => peak * (2 * random() - 1));
const twoTone = (length, peak, speed = 1) =>
  mix(tone(853 * speed, length, RATE, peak), tone(960 * speed, length, RATE, peak));
const prepare = (samples) => prepareTake({ sampleRate: RATE, samples });

describe('a good take', () => {
  it.each([
    ['quiet', scaled(speech, 0.02)],
    ['beyond full scale', scaled(speech, 8)],
    ['with a loud click in it', scaled(speech, 0.05).fill(1, 30_000, 30_020)],
    ['with an offset', speech.map((sample) => sample / 4 + 0.4)],
    ['over music', mix(speech, scaled(music(seconds, RATE, 3), 0.3))],
  ])('comes out at one loudness and below full scale: %s', (_, samples) => {
    const { value } = prepare(samples);
    expect(Math.abs(measureLevels(value).speech + 12)).toBeLessThan(1);
    expect(peakOf(resample(value, 48_000).samples)).toBeLessThan(0.98);
    expect(value.samples.filter((sample) => Math.abs(sample) > 0.8499).length).toBeLessThan(value.samples.length / 200);
  });

  it('loses the room noise and button click at its ends, and none of its words', () => {
    const padded = mix(join([silence(3), speech, silence(4)]), hiss(15, 0.004)).fill(0.5, 800, 840);
    expect(audioSeconds(prepare(padded).value)).toBeCloseTo(audioSeconds(prepare(speech).value), 0);
    expect(audioSeconds(prepare(padded).value)).toBeGreaterThan(seconds - 0.3);
  });

  it('keeps a pause in the middle', () => {
    expect(audioSeconds(prepare(join([speech, silence(3), speech])).value)).toBeGreaterThan(2 * seconds + 2.5);
  });

  it.each([8000, 44_100, 96_000])('may come at %i Hz', (sampleRate) => {
    const { value } = prepareTake(resample({ sampleRate: RATE, samples: speech }, sampleRate));
    expect([value.sampleRate, audioSeconds(value)]).toEqual([RATE, expect.closeTo(seconds, 0)]);
  });
});

it.each([
  ['nothing at all', silence(0), /silent/],
  ['digital silence', silence(5), /silent/],
  ['a muted microphone', hiss(5, 0.0005), /silent/],
  ['one click', silence(5).fill(0.9, 9000, 9100), /silent/],
  ['hiss', hiss(5, 0.05), /no speech/],
  ['hum', tone(120, 5, RATE), /no speech/],
  ['a header', join([speech, burst(numberedHeaders(1)[0], RATE), speech]), /EAS data tones at 0:0[67]/],
  ['one quiet EOM', join([speech, scaled(burst('NNNN', RATE), 0.01), speech]), /EAS data tones/],
  ['an EOM under the speech', mix(speech, scaled(burst('NNNN', RATE), 0.5)), /EAS data tones/],
  ['a second of the attention signal', join([twoTone(1, 0.3), speech]), /attention signal at 0:00/],
  ['the attention signal 1% fast', join([twoTone(3, 0.3, 1.01), speech]), /attention signal/],
  ['the attention signal under the speech', mix(speech, twoTone(8, 0.02)), /attention signal/],
  ["the Weather Service's tone", join([speech, tone(1050, 2, RATE)]), /attention signal/],
  ['six minutes', silence(360), /lasts 6:00/],
])('refuses %s', (_, samples, reason) => {
  expect(prepare(samples).reason).toMatch(reason);
});
