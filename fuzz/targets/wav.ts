import assert from 'node:assert/strict';
import fc from 'fast-check';
import { wavFile } from '@shared/audio/testing/wav-file';
import { readWav } from '@shared/audio/wav';
import { WavReader } from '@shared/audio/wav-reader';
import { damagedBytes } from '../damage';

const SOUND = Array.from({ length: 40 }, (_, index) => Math.sin(index) / 2);
const KINDS = [
  {},
  { bits: 8 },
  { bits: 8, encoding: 6 },
  { bits: 8, encoding: 7 },
  { bits: 24, extensible: true },
  { bits: 24, bigEndian: true },
  { bits: 32, tagged: true },
  { bits: 32, float: true },
  { bits: 64, float: true },
  { statedBytes: 0 },
];
const FILES = KINDS.flatMap((kind) => [wavFile([SOUND], kind), wavFile([SOUND, SOUND], kind)]);

export const inputs = fc.record({
  bytes: damagedBytes(fc.constantFrom(...FILES)),
  pieceBytes: fc.integer({ min: 1, max: 64 }),
});

/** The first channel, or the reason that there is none. */
function streamed(bytes: Uint8Array, pieceBytes: number): number[] | string {
  const reader = new WavReader();
  const samples: number[] = [];
  for (let at = 0; at < bytes.length; at += pieceBytes) {
    const block = reader.push(bytes.subarray(at, at + pieceBytes));
    if (!block.ok) return block.reason;
    samples.push(...(block.value?.channels[0] ?? []));
  }
  const end = reader.finish();
  return end.ok ? samples : end.reason;
}

export function hold({ bytes, pieceBytes }: { bytes: Uint8Array; pieceBytes: number }): void {
  assert.deepEqual(streamed(bytes, pieceBytes), streamed(bytes, Infinity), 'It reads differently in pieces');
  const audio = readWav(bytes);
  if (!audio.ok) return;
  assert.ok(audio.value.samples.every(Number.isFinite), 'A sample is not a number');
  assert.ok(audio.value.samples.length <= bytes.length, 'There is more sound than file');
}
