import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Generator, render } from './generator';
import { buildHeaders } from './header';
import { endSeconds, messageEndSeconds, timeline } from './sequence';
import { amplitudeAt, outOfBandDb } from './testing/spectrum';

const BIT_RATE = 3125 / 6;
const [MARK_HZ, SPACE_HZ] = [4 * BIT_RATE, 3 * BIT_RATE];
const attention = { tone: 'two-tone', seconds: 8 } as const;

function headersFor(count) {
  return buildHeaders({
    originator: 'CIV',
    event: 'DMO',
    locations: Array.from({ length: count }, (_, index) => `039${String(2 * index + 1).padStart(3, '0')}`),
    durationMinutes: 60,
    issuedAt: new Date('2027-01-12T15:30:00Z'),
    stationId: 'TEST',
  });
}

function during(samples, part, sampleRate, marginSeconds = 0) {
  const [from, to] = [part.startSeconds - marginSeconds, endSeconds(part) + marginSeconds];
  return samples.subarray(Math.round(from * sampleRate), Math.round(to * sampleRate));
}

/** Reads bits on the nominal clock with no recovery, so that a drift of half a bit over a burst garbles its end. */
function readOnNominalClock(burst, sampleRate) {
  const edge = (bit) => Math.round((bit * sampleRate) / BIT_RATE);
  const bytes = new Uint8Array(Math.round((burst.length * BIT_RATE) / sampleRate / 8));
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    const cell = burst.subarray(edge(bit), edge(bit + 1));
    if (amplitudeAt(cell, MARK_HZ, sampleRate) > amplitudeAt(cell, SPACE_HZ, sampleRate))
      bytes[bit >> 3] |= 1 << (bit & 7);
  }
  return String.fromCharCode(...bytes);
}

const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
const firstDifference = (a, b) => a.findIndex((sample, frame) => sample !== b[frame]);

describe.each([16_000, 22_050, 44_100, 48_000, 96_000])('at %i Hz', (sampleRate) => {
  const headers = headersFor(31);
  const voice = new Float32Array(sampleRate).fill(0.25);
  const samples = render({ kind: 'alert', headers, attention, voice }, { sampleRate, levelDbfs: 0 });
  const parts = timeline({ headers, attention, voice: { seconds: 1 } });
  const first = (kind, margin = 0) =>
    during(
      samples,
      parts.find((part) => part.kind === kind),
      sampleRate,
      margin,
    );

  test('the longest header and the EOM each go out three times, after the preamble', () => {
    const bursts = parts.filter(({ kind }) => kind === 'header' || kind === 'eom');
    expect(bursts.map((part) => readOnNominalClock(during(samples, part, sampleRate), sampleRate))).toEqual(
      [...Array(3).fill(headers[0]), ...Array(3).fill('NNNN')].map((text) => '\xab'.repeat(16) + text),
    );
  });

  test('the last bits of the longest header are still in phase with an exact clock', () => {
    const burst = first('header');
    const bits = [...`${'\xab'.repeat(16)}${headers[0]}`].flatMap((character) =>
      Array.from({ length: 8 }, (_, bit) => (character.charCodeAt(0) >> bit) & 1),
    );
    let [product, power, idealPower] = [0, 0, 0];
    for (let frame = burst.length - sampleRate / 10; frame < burst.length - 1; frame++) {
      const position = (frame * BIT_RATE) / sampleRate;
      const ideal = Math.sin(2 * Math.PI * (3 + bits[Math.floor(position)]) * position);
      product += ideal * burst[frame];
      power += burst[frame] ** 2;
      idealPower += ideal ** 2;
    }
    // An error of 20 ppm would bring this down to 0.6.
    expect(product / Math.sqrt(power * idealPower)).toBeGreaterThan(0.9);
  });

  test('the attention tones are equal, and each is nearer its frequency than 0.05 Hz off it', () => {
    for (const hz of [853, 960]) {
      const [below, on, above] = [-0.05, 0, 0.05].map((off) => amplitudeAt(first('attention'), hz + off, sampleRate));
      expect(on).toBeCloseTo(0.5, 3);
      expect(on).toBeGreaterThan(Math.max(below, above));
    }
  });

  test('a burst and the start of the attention signal are 80 dB down outside the band', () => {
    expect(outOfBandDb(first('eom', 0.2), [MARK_HZ, SPACE_HZ], sampleRate)).toBeLessThan(-80);
    const onset = first('attention', 0.2).subarray(0, 0.6 * sampleRate);
    expect(outOfBandDb(onset, [853, 960], sampleRate)).toBeLessThan(-80);
  });

  test('the pauses are silent, the voice is untouched and nothing clips', () => {
    const pauses = parts.filter(({ kind }) => kind === 'silence');
    expect(pauses.map((part) => peak(during(samples, part, sampleRate, -0.004)))).toEqual(pauses.map(() => 0));
    expect(firstDifference(voice, first('voice'))).toBe(-1);
    expect(peak(samples)).toBeLessThanOrEqual(1);
  });
});

describe('a generator', () => {
  const options = { sampleRate: 16_000, levelDbfs: -6 };
  const headers = headersFor(1);
  const program = { kind: 'alert', headers, attention, voice: new Float32Array(8000).fill(0.5) } as const;
  const whole = render(program, options);
  const messageFrames = Math.round(messageEndSeconds(timeline({ ...program, voice: { seconds: 0.5 } })) * 16_000);

  function drain(generator, blockLength) {
    const samples = new Float32Array(generator.framesLeft);
    for (let at = 0; at < samples.length; at += blockLength) generator.pull(samples.subarray(at, at + blockLength));
    return samples;
  }

  test('gives the same samples whatever the length of its blocks', () => {
    const property = fc.property(fc.integer({ min: 1, max: 5000 }), (blockLength) => {
      expect(firstDifference(whole, drain(new Generator(program, options), blockLength))).toBe(-1);
    });
    fc.assert(property, { numRuns: 10 });
  });

  test('fades out within 10 ms and sends three EOMs, wherever it is aborted', () => {
    const eom = render({ kind: 'eom' }, options);
    const property = fc.property(fc.nat(messageFrames - 1), fc.integer({ min: 1, max: 500 }), (frame, blockLength) => {
      const generator = new Generator(program, options);
      generator.pull(new Float32Array(frame));
      expect([generator.abort(), generator.abort()]).toEqual([true, false]);
      const rest = drain(generator, blockLength);
      expect(rest.length).toBe(160 + eom.length);
      expect(Math.abs(rest[159])).toBeLessThan(0.01);
      expect(firstDifference(eom, rest.subarray(160))).toBe(-1);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test('lets the last EOMs finish, since the message is already out', () => {
    const generator = new Generator(program, options);
    generator.pull(new Float32Array(messageFrames));
    expect(generator.abort()).toBe(false);
    expect(firstDifference(whole.subarray(messageFrames), drain(generator, 128))).toBe(-1);
  });

  test('puts the lead-in before an unchanged alert', () => {
    const delayed = render(program, { ...options, leadInSeconds: 1.5 });
    expect(peak(delayed.subarray(0, 24_000))).toBe(0);
    expect(firstDifference(whole, delayed.subarray(24_000))).toBe(-1);
  });

  test('trims the opening silence, and neither sound nor lead-in', () => {
    const prompt = render(program, { ...options, trimOpening: true });
    const skipped = whole.length - prompt.length;
    expect(skipped / options.sampleRate).toBeCloseTo(0.25, 1);
    expect(peak(whole.subarray(0, skipped))).toBe(0);
    expect(firstDifference(whole.subarray(skipped), prompt)).toBe(-1);

    const keyed = render(program, { ...options, trimOpening: true, leadInSeconds: 1.5 });
    expect(keyed.length - prompt.length).toBe(24_000);
  });

  test('peaks at the level that is set', () => {
    const tone = render({ kind: 'tone', hz: [1050], seconds: 1 }, { ...options, levelDbfs: -20 });
    expect(peak(tone)).toBeCloseTo(0.1, 4);
  });
});
