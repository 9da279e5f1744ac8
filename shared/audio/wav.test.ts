import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { largestDifference, tone } from './testing/signals';
import { wavFile } from './testing/wav-file';
import { readWav, writeWav } from './wav';
import { WavReader } from './wav-reader';

const samples = tone(440, 0.05, 8000);

describe('readWav', () => {
  it.each([
    [{ bits: 8 }, 2 ** -7],
    [{ bits: 16 }, 2 ** -15],
    [{ bits: 24 }, 2 ** -23],
    [{ bits: 32 }, 2 ** -23],
    [{ bits: 32, float: true }, 0],
    [{ bits: 64, float: true }, 0],
    [{ bits: 24, extensible: true }, 2 ** -23],
    [{ bits: 32, float: true, extensible: true }, 0],
    [{ bits: 16, bigEndian: true }, 2 ** -15],
    [{ bits: 24, bigEndian: true }, 2 ** -23],
    [{ tagged: true }, 2 ** -15],
    [{ statedBytes: 0 }, 2 ** -15],
    [{ statedBytes: 0xffffffff }, 2 ** -15],
  ])('reads %j', (options, tolerance) => {
    const { value } = readWav(wavFile([samples], options));
    expect([value.sampleRate, value.samples.length]).toEqual([8000, samples.length]);
    expect(largestDifference(value.samples, samples)).toBeLessThanOrEqual(tolerance);
  });

  it.each([
    ['mu-law', 7, [0xff, 0x80, 0x00, 0xef], [0, 32124, -32124, 132]],
    ['A-law', 6, [0xd5, 0xaa, 0x2a, 0x55], [8, 32256, -32256, -8]],
  ])('expands %s as G.711 does', (_, encoding, codes, values) => {
    const { value } = readWav(wavFile([[]], { bits: 8, encoding, data: Buffer.from(codes) }));
    expect(Array.from(value.samples, (sample) => sample * 32768)).toEqual(values);
  });

  it('does not let channels that are out of phase cancel', () => {
    const { value } = readWav(wavFile([samples, samples.map((sample) => -sample)]));
    expect(largestDifference(value.samples, samples)).toBeLessThan(1e-4);
  });

  it('reads a float that is not a number as silence', () => {
    const { value } = readWav(wavFile([[NaN, Infinity, 0.5]], { bits: 32, float: true }));
    expect([...value.samples]).toEqual([0, 0, 0.5]);
  });

  it.each([
    [Buffer.alloc(0), /not a WAV file/],
    [Buffer.from('ID3 and the rest of an MP3'), /not a WAV file/],
    [wavFile([samples]).subarray(0, 30), /ends before its sound begins/],
    [wavFile([samples], { encoding: 17 }), /Save it as 16-bit PCM/],
    [wavFile([samples], { sampleRate: 4000 }), /sample rate is 4000 Hz/],
  ])('names the fault and the fix (%#)', (bytes, reason) => {
    expect(readWav(bytes).reason).toMatch(reason);
  });

  it('gives finite samples or a reason, whatever is done to the head', () => {
    const edits = fc.array(fc.tuple(fc.nat(70), fc.nat(255)), { maxLength: 4 });
    fc.assert(
      fc.property(edits, (changes) => {
        const bytes = wavFile([samples], { bits: 32, float: true, extensible: true });
        for (const [at, byte] of changes) bytes[at] = byte;
        const read = readWav(bytes);
        return read.ok ? read.value.samples.every(Number.isFinite) : read.reason.includes('WAV');
      }),
    );
  });
});

describe('WavReader', () => {
  it('gives the same samples however the file is cut into pieces', () => {
    const bytes = wavFile([samples, samples], { bits: 24, tagged: true });
    const whole = [...readWav(bytes).value.samples];
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 200 }), (size) => {
        const reader = new WavReader();
        const read = [];
        for (let at = 0; at < bytes.length; at += size) {
          read.push(...(reader.push(bytes.subarray(at, at + size)).value?.channels[1] ?? []));
        }
        expect(read).toEqual(whole);
        expect(reader.finish().value).toEqual({ truncated: false });
      }),
    );
  });

  it('reads a file that was cut short as far as it goes, and says so', () => {
    const reader = new WavReader();
    expect(reader.push(wavFile([samples]).subarray(0, 44 + 101)).value.channels[0]).toHaveLength(50);
    expect(reader.finish().value).toEqual({ truncated: true });
  });
});

describe('writeWav', () => {
  it('writes back any 16-bit file bit for bit', () => {
    fc.assert(
      fc.property(fc.int16Array({ minLength: 1 }), (values) => {
        const bytes = wavFile([Array.from(values, (value) => value / 32768)], { sampleRate: 22050 });
        expect(Buffer.from(writeWav(readWav(bytes).value))).toEqual(bytes);
      }),
    );
  });

  it('holds a sample beyond full scale there, and does not wrap it', () => {
    const { value } = readWav(writeWav({ sampleRate: 8000, samples: Float32Array.of(1, 3, -3) }));
    expect([...value.samples]).toEqual([32767 / 32768, 32767 / 32768, -1]);
  });
});
