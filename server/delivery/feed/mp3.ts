import { setImmediate } from 'node:timers/promises';
import type { Audio } from '@shared/audio/wav';
import { BROADCAST_AUDIO } from '@shared/cap/profile';

const SLICE_SECONDS = 0.25;

/** Encodes a slice at a time, and lets the server answer others in between. */
export async function encodeMp3({ sampleRate, samples }: Audio): Promise<Buffer> {
  const { createMp3Encoder } = await import('wasm-media-encoders');
  const encoder = await createMp3Encoder();
  encoder.configure({
    sampleRate,
    channels: 1,
    bitrate: BROADCAST_AUDIO.bitRateKbps,
    outputSampleRate: BROADCAST_AUDIO.sampleRateHz,
  });
  const slice = Math.ceil(sampleRate * SLICE_SECONDS);
  // The encoder reuses its output buffer, so each piece is copied.
  const pieces: Buffer[] = [];
  for (let start = 0; start < samples.length; start += slice) {
    pieces.push(Buffer.from(encoder.encode([samples.subarray(start, start + slice)])));
    await setImmediate();
  }
  return Buffer.concat([...pieces, encoder.finalize()]);
}
