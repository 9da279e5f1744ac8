import { fail, succeed, type Result } from '@shared/result';
import { toMono } from './mono';
import { WavReader } from './wav-reader';

export const WAV_HEAD_BYTES = 44;

/** Mono sound, with full scale at ±1. */
export interface Audio {
  sampleRate: number;
  samples: Float32Array;
}

export function audioSeconds({ sampleRate, samples }: Audio): number {
  return samples.length / sampleRate;
}

/** A whole WAV file, mixed to mono. `WavReader` streams a long one. */
export function readWav(bytes: Uint8Array): Result<Audio> {
  const reader = new WavReader();
  const block = reader.push(bytes);
  if (!block.ok) return block;
  const end = reader.finish();
  if (!end.ok) return end;
  if (!block.value) return fail('This WAV file holds no sound.');
  return succeed({ sampleRate: block.value.sampleRate, samples: toMono(block.value.channels) });
}

/** Mono, 16-bit. What `readWav` read from such a file is written back bit for bit. */
export function writeWav({ sampleRate, samples }: Audio): Uint8Array<ArrayBuffer> {
  const dataBytes = 2 * samples.length;
  const bytes = new Uint8Array(WAV_HEAD_BYTES + dataBytes);
  const view = new DataView(bytes.buffer);
  const writeTag = (at: number, tag: string): void => bytes.set(new TextEncoder().encode(tag), at);
  writeTag(0, 'RIFF');
  view.setUint32(4, bytes.length - 8, true);
  writeTag(8, 'WAVEfmt ');
  view.setUint32(16, 16, true); // The format's length
  view.setUint16(20, 1, true); // PCM
  view.setUint16(22, 1, true); // Channels
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, 2 * sampleRate, true); // Bytes a second
  view.setUint16(32, 2, true); // Bytes a frame
  view.setUint16(34, 16, true); // Bits a sample
  writeTag(36, 'data');
  view.setUint32(40, dataBytes, true);
  for (let index = 0; index < samples.length; index++) {
    // The same as Math.round, in half the time. The server does this on the thread that releases.
    const value = Math.floor((samples[index] ?? 0) * 32768 + 0.5);
    view.setInt16(WAV_HEAD_BYTES + 2 * index, Math.max(-32768, Math.min(32767, value)), true);
  }
  return bytes;
}
