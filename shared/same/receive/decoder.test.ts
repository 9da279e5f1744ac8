import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { music } from '@shared/audio/testing/music';
import { mix, tone } from '@shared/audio/testing/signals';
import { Decoder } from './decoder';
import { render } from '@shared/same/generator';
import {
  alertTexts,
  burst,
  bursts,
  decodeEvents,
  decodeHeaders,
  join,
  numberedHeaders,
  withNoise,
} from '@shared/same/testing/air';

const RATE = 16_000;
const [HEADER, OTHER] = numberedHeaders(2);
const headerEvents = (samples, rate = RATE) =>
  decodeEvents(samples, rate).flatMap((event) => (event.kind === 'header' ? [[event.text, event.cleanBursts]] : []));
const damaged = (text, at) => `${text.slice(0, at)}Q${text.slice(at + 1)}`;

describe('a clean alert', () => {
  it('gives each burst, then the header once and the EOM once, with their times', () => {
    const events = decodeEvents(bursts(alertTexts(HEADER), RATE), RATE);
    expect(events.map(({ kind }) => kind).join(' ')).toBe('burst burst burst header burst eom burst burst');
    expect(events[3]).toEqual({ kind: 'header', text: HEADER, cleanBursts: 3, atSeconds: expect.closeTo(1, 2) });
    expect(events[5].atSeconds).toBeCloseTo(4 + (3 * burst(HEADER, RATE).length) / RATE, 2);
  });

  it("is read from the studio's own generator", () => {
    const samples = render({ kind: 'alert', headers: [HEADER, OTHER] }, { sampleRate: 44_100, levelDbfs: -30 });
    expect(headerEvents(samples, 44_100)).toEqual([
      [HEADER, 3],
      [OTHER, 3],
    ]);
  });

  it('is read whatever its text, sample rate and speed', () => {
    const field = (length) => fc.stringMatching(new RegExp(`^[A-Z0-9 /]{${length}}$`));
    const header = fc
      .tuple(field(3), fc.array(field(6), { minLength: 1, maxLength: 31, size: 'max' }), field(4), field(7), field(8))
      .map(([event, places, period, time, id]) => `ZCZC-WXR-${event}-${places.join('-')}+${period}-${time}-${id}-`);
    fc.assert(
      fc.property(
        header,
        fc.integer({ min: 8000, max: 48_000 }),
        fc.integer({ min: -15, max: 15 }),
        (text, rate, thousandths) => {
          expect(headerEvents(bursts([text, text], rate, { speed: 1 + thousandths / 1000 }), rate)).toEqual([
            [text, 2],
          ]);
        },
      ),
      { numRuns: 40 },
    );
  });

  it('gives the same events however it is cut into blocks', () => {
    const samples = withNoise(bursts([HEADER, HEADER, 'NNNN', OTHER, OTHER], 8000), 8000, 13, 1);
    const whole = decodeEvents(samples, 8000, samples.length);
    expect(whole.filter(({ kind }) => kind === 'header')).toHaveLength(2);
    for (const blockLength of [1, 128, 441]) expect(decodeEvents(samples, 8000, blockLength)).toEqual(whole);
  });
});

describe('real equipment', () => {
  const alert = (sender, text = HEADER) => bursts([text, text, text], RATE, sender);
  const eighthBitSet = [...HEADER].map((character) => String.fromCharCode(character.charCodeAt(0) | 128)).join('');

  it.each([
    ['a preamble clipped by a squelch', alert({ preambleBytes: 7 })],
    ['a long preamble', alert({ preambleBytes: 64 })],
    ['mark 9 dB weaker than space', alert({ markGain: 0.35 })],
    ['space 9 dB weaker than mark', alert({ markGain: 2.8 })],
    ['bytes after the header', alert({}, `${HEADER}\0\0\xff`)],
    ['the eighth bit set', alert({}, eighthBitSet)],
    ['a level of -80 dBFS', alert({}).map((sample) => sample * 2e-4)],
    ['hard clipping', alert({}).map(Math.sign)],
    [
      'an offset, and hum 20 dB above the signal',
      mix(
        alert({}).map((sample) => sample / 10 + 0.3),
        tone(60, 8, RATE),
      ),
    ],
    ['music underneath', mix(alert({}), music(8, RATE, 1))],
    ['a sample that is not a number', alert({}).fill(NaN, 100, 101)],
    ['no silence at either end', alert({}).subarray(RATE, -RATE)],
    ['no pause between bursts', join([0, 1, 2].map(() => burst(HEADER, RATE)))],
  ])('is read with %s', (_, samples) => {
    expect(headerEvents(samples)).toEqual([[HEADER, 3]]);
  });

  it.each([
    ['an unpadded station id', HEADER.replace('TESTONLY', 'WXYZ')],
    ['a dash in the station id', HEADER.replace('TESTONLY', 'WXYZ-FM ')],
    ['no final dash', HEADER.slice(0, -1)],
    ['fields that are not valid', 'ZCZC-XXX-???-99999Z+9999-0009999-TESTONLY-'],
  ])('is reported as heard with %s', (_, text) => {
    expect(headerEvents(alert({}, text))).toEqual([[text, 3]]);
  });
});

describe('lost and damaged bursts', () => {
  it.each([0, 1, 2])('reads an alert whose burst %i is missing', (missing) => {
    const sound = burst(HEADER, RATE);
    const pieces = [0, 1, 2].flatMap((index) => [
      index === missing ? sound.map(() => 0) : sound,
      new Float32Array(RATE),
    ]);
    expect(headerEvents(join(pieces))).toEqual([[HEADER, 2]]);
  });

  it('reports two bursts once the third is overdue, without waiting for the end', () => {
    const kinds = [];
    new Decoder(RATE, ({ kind }) => kinds.push(kind)).push(
      join([bursts([HEADER, HEADER], RATE), new Float32Array(5 * RATE)]),
    );
    expect(kinds).toEqual(['burst', 'burst', 'header']);
  });

  it('mends three bursts that are each wrong in another place, and counts none clean', () => {
    expect(
      headerEvents(
        bursts(
          [6, 26, 44].map((at) => damaged(HEADER, at)),
          RATE,
        ),
      ),
    ).toEqual([[HEADER, 0]]);
  });

  it('mends three bursts that each have a dropout', () => {
    const pieces = [0.4, 0.6, 0.8].map((at) =>
      bursts([HEADER], RATE)
        .subarray(RATE)
        .fill(0, at * RATE, (at + 0.1) * RATE),
    );
    expect(headerEvents(join(pieces))).toEqual([[HEADER, 0]]);
  });

  it('does not let one loud wrong burst outvote two quiet right ones', () => {
    const quiet = bursts([HEADER, HEADER], RATE).map((sample) => sample / 20);
    expect(headerEvents(join([burst(OTHER, RATE), quiet]))).toEqual([[HEADER, 2]]);
  });

  it.each([
    ['one burst', bursts([HEADER, 'NNNN'], RATE)],
    ['one burst and half of another', bursts([HEADER, HEADER.slice(0, 35)], RATE)],
    ['two bursts that disagree', bursts([HEADER, damaged(HEADER, 10)], RATE)],
    ['two bursts with an EOM between', bursts([HEADER, 'NNNN', HEADER], RATE)],
    ['two bursts far apart', join([burst(HEADER, RATE), new Float32Array(20 * RATE), burst(HEADER, RATE)])],
  ])('makes no header of %s', (_, samples) => {
    expect(decodeEvents(samples, RATE)).toContainEqual(expect.objectContaining({ kind: 'burst', text: HEADER }));
    expect(decodeHeaders(samples, RATE)).toEqual([]);
  });

  it.each([
    [1, 3, [OTHER]],
    [2, 2, [HEADER, OTHER]],
    [3, 2, [HEADER, OTHER]],
  ])('keeps %i bursts of one alert apart from %i of the next', (first, second, headers) => {
    expect(decodeHeaders(bursts([...Array(first).fill(HEADER), ...Array(second).fill(OTHER)], RATE), RATE)).toEqual(
      headers,
    );
  });
});

describe('in white noise', () => {
  const headers = numberedHeaders(50);

  it.each([1, 0.99, 1.01])('reads all of 50 alerts at Eb/N0 12 dB, at %d times the bit rate', (speed) => {
    const clean = bursts(headers.flatMap(alertTexts), 8000, { speed });
    expect(decodeHeaders(withNoise(clean, 8000, 12, 7), 8000)).toEqual(headers);
  });

  it('loses alerts at 8 dB rather than reading any wrongly', () => {
    const heard = decodeHeaders(withNoise(bursts(headers.flatMap(alertTexts), 8000), 8000, 8, 7), 8000);
    expect(heard.length).toBeGreaterThan(0);
    expect(heard.length).toBeLessThan(50);
    expect(headers).toEqual(expect.arrayContaining(heard));
  });
});

it('hears nothing in ten minutes of music, or of noise', () => {
  expect(decodeEvents(music(600, 8000, 2), 8000)).toEqual([]);
  expect(decodeEvents(withNoise(new Float32Array(600 * 8000), 8000, 0, 2), 8000)).toEqual([]);
});
