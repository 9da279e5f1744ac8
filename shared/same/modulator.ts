import { BIT_SECONDS, bitShapes, POINTS_PER_BIT, SHAPE_BITS, SHAPE_POINTS, SKIRT_BITS } from './bit-shape';
import type { Header } from './header';
import type { Sound } from './sound';

/** 47 CFR 11.31(c). */
export const END_OF_MESSAGE = 'NNNN';
const PREAMBLE = '\xab'.repeat(16);

/** A filtered burst begins to sound this long before its first bit, and rings as long after its last. */
export const SKIRT_SECONDS = SKIRT_BITS * BIT_SECONDS;

let sharedShapes: Float64Array | undefined;

export function burstSeconds(text: string): number {
  return 8 * (PREAMBLE.length + text.length) * BIT_SECONDS;
}

/** Least significant bit first, with no start or stop bits. */
function toBits(bytes: string): Uint8Array {
  return Uint8Array.from({ length: 8 * bytes.length }, (_, bit) => (bytes.charCodeAt(bit >> 3) >> (bit & 7)) & 1);
}

/** The preamble and `text`. Each sample is placed from its own frame number, so the bit rate is exact at any rate. */
export function burstSound(text: Header | typeof END_OF_MESSAGE, sampleRate: number): Sound {
  const shapes = (sharedShapes ??= bitShapes());
  const bits = toBits(PREAMBLE + text);
  const pointsPerFrame = POINTS_PER_BIT / BIT_SECONDS / sampleRate;
  return {
    frames: Math.ceil((burstSeconds(text) + 2 * SKIRT_SECONDS) * sampleRate),
    write(block, from, to, frame) {
      for (let at = from; at < to; at++) {
        const position = (frame + at - from) * pointsPerFrame;
        const point = Math.floor(position);
        const fraction = position - point;
        const newest = Math.floor(point / POINTS_PER_BIT);
        const last = Math.min(newest, bits.length - 1);
        let sum = 0;
        for (let bit = Math.max(0, newest - SHAPE_BITS + 1); bit <= last; bit++) {
          const index = (bits[bit] ?? 0) * SHAPE_POINTS + point - bit * POINTS_PER_BIT;
          sum += (shapes[index] ?? 0) * (1 - fraction) + (shapes[index + 1] ?? 0) * fraction;
        }
        block[at] = sum;
      }
    },
  };
}
