/** A plain transmitter and a noisy channel that share no code with the studio's generator or decoder. */
import { Decoder, type DecoderEvent } from '@shared/same/receive/decoder';

const BAUD = 3125 / 6;
const PEAK = 0.5;

export interface Sender {
  /** 1.01 sends bits and tones 1% fast. */
  speed?: number;
  preambleBytes?: number;
  markGain?: number;
}

export function burst(text: string, sampleRate: number, sender: Sender = {}): Float32Array {
  const { speed = 1, preambleBytes = 16, markGain = 1 } = sender;
  const bytes = '\xab'.repeat(preambleBytes) + text;
  const bitsPerSample = (BAUD * speed) / sampleRate;
  const samples = new Float32Array(Math.floor((8 * bytes.length) / bitsPerSample));
  for (let index = 0; index < samples.length; index++) {
    const position = index * bitsPerSample;
    const bit = (bytes.charCodeAt(position >> 3) >> (position & 7)) & 1;
    samples[index] = PEAK * (bit ? markGain : 1) * Math.sin(2 * Math.PI * (3 + bit) * (position % 1));
  }
  return samples;
}

export function join(pieces: readonly Float32Array[]): Float32Array {
  const all = new Float32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    all.set(piece, at);
    at += piece.length;
  }
  return all;
}

/** Bursts with a second of silence around each. */
export function bursts(texts: readonly string[], sampleRate: number, sender: Sender = {}): Float32Array {
  const pause = new Float32Array(sampleRate);
  return join([pause, ...texts.flatMap((text) => [burst(text, sampleRate, sender), pause])]);
}

export function alertTexts(header: string): string[] {
  return [header, header, header, 'NNNN', 'NNNN', 'NNNN'];
}

export function numberedHeaders(count: number): string[] {
  return Array.from({ length: count }, (_, index) => {
    const [county, minute] = [String(index % 1000).padStart(3, '0'), String(index % 60).padStart(2, '0')];
    return `ZCZC-CIV-EVI-039${county}-039105+0200-12009${minute}-TESTONLY-`;
  });
}

/** Marsaglia's xorshift, between 0 and 1. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Adds white Gaussian noise that puts a burst at this energy per bit over noise density. */
export function withNoise(samples: Float32Array, sampleRate: number, ebN0Db: number, seed: number): Float32Array {
  const random = seededRandom(seed);
  const density = PEAK ** 2 / 2 / BAUD / 10 ** (ebN0Db / 10);
  const spread = Math.sqrt((density * sampleRate) / 2);
  return samples.map(
    (sample) => sample + spread * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()),
  );
}

export function decodeEvents(samples: Float32Array, sampleRate: number, blockLength = 4096): DecoderEvent[] {
  const events: DecoderEvent[] = [];
  const decoder = new Decoder(sampleRate, (event) => events.push(event));
  for (let at = 0; at < samples.length; at += blockLength) decoder.push(samples.subarray(at, at + blockLength));
  decoder.finish();
  return events;
}

export function decodeHeaders(samples: Float32Array, sampleRate: number): string[] {
  return decodeEvents(samples, sampleRate).flatMap((event) => (event.kind === 'header' ? event.text : []));
}
