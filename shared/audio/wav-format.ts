import { fail, succeed, type Result } from '@shared/result';

const MIN_SAMPLE_RATE_HZ = 8000;
const MAX_SAMPLE_RATE_HZ = 384_000;
const MAX_CHANNELS = 32;

const [PCM, FLOAT, A_LAW, MU_LAW, EXTENSIBLE] = [1, 3, 6, 7, 0xfffe];

/** Fills `samples`, at full scale ±1, from the values that lie `stride` bytes apart from `at` on. */
type ReadChannel = (view: DataView, at: number, stride: number, samples: Float32Array) => void;

export interface WavFormat {
  sampleRate: number;
  channels: number;
  sampleBytes: number;
  readChannel: ReadChannel;
}

/** ITU-T G.711, which telephone and radio loggers write. */
function expandMuLaw(byte: number): number {
  const code = ~byte;
  const size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
  return (code & 128 ? -size : size) / 32768;
}

function expandALaw(byte: number): number {
  const code = byte ^ 0x55;
  const segment = (code >> 4) & 7;
  const size = segment === 0 ? ((code & 15) << 4) + 8 : (((code & 15) << 4) + 264) << (segment - 1);
  return (code & 128 ? size : -size) / 32768;
}

/** One NaN or infinity would spread through every filter after it. */
function finite(sample: number): number {
  return Math.abs(sample) < 2 ** 32 ? sample : 0;
}

function each(read: (view: DataView, at: number) => number): ReadChannel {
  return (view, at, stride, samples) => {
    for (let index = 0; index < samples.length; index++) samples[index] = read(view, at + index * stride);
  };
}

/** Nearly every file is this kind, so it has a loop of its own, with no call for each sample. */
const readCommonPcm: ReadChannel = (view, at, stride, samples) => {
  for (let index = 0; index < samples.length; index++)
    samples[index] = view.getInt16(at + index * stride, true) / 32768;
};

function channelReader(encoding: number, sampleBytes: number, little: boolean): ReadChannel | undefined {
  const [high, low] = little ? [1, 0] : [0, 2];
  const readers: Record<number, Record<number, ReadChannel>> = {
    [PCM]: {
      1: each((view, at) => view.getUint8(at) / 128 - 1),
      2: little ? readCommonPcm : each((view, at) => view.getInt16(at) / 32768),
      3: each((view, at) => (view.getInt16(at + high, little) * 256 + view.getUint8(at + low)) / 2 ** 23),
      4: each((view, at) => view.getInt32(at, little) / 2 ** 31),
    },
    [FLOAT]: {
      4: each((view, at) => finite(view.getFloat32(at, little))),
      8: each((view, at) => finite(view.getFloat64(at, little))),
    },
    [A_LAW]: { 1: each((view, at) => expandALaw(view.getUint8(at))) },
    [MU_LAW]: { 1: each((view, at) => expandMuLaw(view.getUint8(at))) },
  };
  return readers[encoding]?.[sampleBytes];
}

/** Reads the body of a `fmt ` chunk. */
export function readWavFormat(chunk: DataView, little: boolean): Result<WavFormat> {
  if (chunk.byteLength < 16) return fail('This WAV file is damaged: its format is cut short. Save it again.');
  const tag = chunk.getUint16(0, little);
  const encoding = tag === EXTENSIBLE && chunk.byteLength >= 26 ? chunk.getUint16(24, little) : tag;
  const channels = chunk.getUint16(2, little);
  const sampleRate = chunk.getUint32(4, little);
  if (channels < 1 || channels > MAX_CHANNELS) {
    return fail(`This WAV file claims ${channels} channels, and 1 to ${MAX_CHANNELS} can be read. Save it as mono.`);
  }
  if (sampleRate < MIN_SAMPLE_RATE_HZ || sampleRate > MAX_SAMPLE_RATE_HZ) {
    return fail(
      `This WAV file's sample rate is ${sampleRate} Hz. Save it at ${MIN_SAMPLE_RATE_HZ} to ${MAX_SAMPLE_RATE_HZ} Hz.`,
    );
  }
  // 24 bits may sit in 4 bytes, which only the frame's size tells; and some writers leave that size wrong.
  const packedBytes = Math.ceil(chunk.getUint16(14, little) / 8);
  const sampleBytes = packedBytes === 3 && chunk.getUint16(12, little) === 4 * channels ? 4 : packedBytes;
  const readChannel = channelReader(encoding, sampleBytes, little);
  if (!readChannel) {
    return fail(`This WAV file's encoding (number ${encoding}) cannot be read. Save it as 16-bit PCM, uncompressed.`);
  }
  return succeed({ sampleRate, channels, sampleBytes, readChannel });
}
