import { fail, succeed, type Result } from '@shared/result';
import { readWavFormat, type WavFormat } from './wav-format';

const NOT_WAV = 'This is not a WAV file. Convert it to WAV first.';
const FILE_HEAD_BYTES = 12;
const CHUNK_HEAD_BYTES = 8;
const MAX_FORMAT_BYTES = 4096;
/** A recorder that cannot go back to write the length, or dies first, leaves 0 or a number at least this large. */
const UNKNOWN_LENGTH_BYTES = 0x7fff0000;

/** The same stretch of time on each channel. */
export interface AudioBlock {
  sampleRate: number;
  channels: Float32Array[];
}

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Reads a WAV file (RIFF, RIFX or RF64) in pieces of any size, holding back less than a frame. */
export class WavReader {
  private unread: Uint8Array = new Uint8Array();
  private littleEndian: boolean | undefined;
  private format: WavFormat | undefined;
  private skipBytes = 0;
  /** Set once the samples have begun. */
  private dataBytes: number | undefined;

  /** The samples that `bytes` complete, if any. */
  push(bytes: Uint8Array): Result<AudioBlock | undefined> {
    this.unread = joined(this.unread, bytes);
    const head = this.readHead();
    if (!head.ok) return head;
    const block = this.readFrames();
    // A copy, since the caller may fill its buffer again.
    this.unread = this.dataBytes === 0 ? new Uint8Array() : Uint8Array.from(this.unread);
    return succeed(block);
  }

  /** A file that ends before its stated length is read as far as it goes. */
  finish(): Result<{ truncated: boolean }> {
    if (this.littleEndian === undefined) return fail(NOT_WAV);
    if (this.dataBytes === undefined) return fail('This WAV file ends before its sound begins. Copy or save it again.');
    return succeed({ truncated: this.dataBytes > this.unread.length && this.dataBytes !== Infinity });
  }

  private take(count: number): Uint8Array {
    const taken = this.unread.subarray(0, count);
    this.unread = this.unread.subarray(taken.length);
    return taken;
  }

  private readHead(): Result<undefined> {
    if (this.littleEndian === undefined) {
      if (this.unread.length < FILE_HEAD_BYTES) return succeed(undefined);
      const head = this.take(FILE_HEAD_BYTES);
      if (!/^(RIFF|RIFX|RF64|BW64)WAVE$/.test(tagAt(head, 0) + tagAt(head, 8))) return fail(NOT_WAV);
      this.littleEndian = tagAt(head, 0) !== 'RIFX';
    }
    while (this.dataBytes === undefined) {
      this.skipBytes -= this.take(this.skipBytes).length;
      if (this.unread.length < CHUNK_HEAD_BYTES) break;
      const tag = tagAt(this.unread, 0);
      const size = viewOf(this.unread).getUint32(4, this.littleEndian);
      if (tag === 'fmt ') {
        const end = CHUNK_HEAD_BYTES + Math.min(size, MAX_FORMAT_BYTES);
        if (this.unread.length < end) break;
        const format = readWavFormat(viewOf(this.unread.subarray(CHUNK_HEAD_BYTES, end)), this.littleEndian);
        if (!format.ok) return format;
        this.format = format.value;
      }
      this.take(CHUNK_HEAD_BYTES);
      if (tag !== 'data') this.skipBytes = size + (size % 2);
      else if (this.format) this.dataBytes = size === 0 || size >= UNKNOWN_LENGTH_BYTES ? Infinity : size;
      else return fail('This WAV file is damaged: it does not say what format its sound is in. Save it again.');
    }
    return succeed(undefined);
  }

  private readFrames(): AudioBlock | undefined {
    if (!this.format || this.dataBytes === undefined) return undefined;
    const { sampleRate, channels, sampleBytes, readChannel } = this.format;
    const frameBytes = channels * sampleBytes;
    const frames = Math.floor(Math.min(this.unread.length, this.dataBytes) / frameBytes);
    const view = viewOf(this.take(frames * frameBytes));
    this.dataBytes -= frames * frameBytes;
    if (this.dataBytes < frameBytes) this.dataBytes = 0;
    return {
      sampleRate,
      channels: Array.from({ length: channels }, (_, channel) => {
        const samples = new Float32Array(frames);
        readChannel(view, channel * sampleBytes, frameBytes, samples);
        return samples;
      }),
    };
  }
}
