import { VOICE_SAMPLE_RATE_HZ } from '@shared/audio/master';
import { toMono } from '@shared/audio/mono';
import { resample } from '@shared/audio/resample';
import { audioSeconds, readWav, writeWav, type Audio } from '@shared/audio/wav';
import { fail, succeed, type Result } from '@shared/result';
import { MAX_TAKE_SECONDS, tooLongToRead } from '@shared/speech/take';
import { tooLarge } from '@shared/text/decode-text';
import { readFile } from '@web/components/files';

/** Two minutes of 24-bit stereo at 192 kHz fit. */
const MAX_WAV_BYTES = 150 * 1024 * 1024;
/** The browser unpacks a whole file at once, to ten or more times its size. */
const MAX_COMPRESSED_BYTES = 20 * 1024 * 1024;

async function decode(bytes: Uint8Array): Promise<Result<Audio>> {
  const isWav = new TextDecoder().decode(bytes.subarray(8, 12)) === 'WAVE';
  if (!isWav && bytes.length > MAX_COMPRESSED_BYTES) return tooLarge(bytes.length, MAX_COMPRESSED_BYTES);
  try {
    // This opens no sound device, and resamples away from the page's thread.
    const buffer = await new OfflineAudioContext(1, 1, VOICE_SAMPLE_RATE_HZ).decodeAudioData(bytes.slice().buffer);
    const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) => buffer.getChannelData(channel));
    return succeed({ sampleRate: buffer.sampleRate, samples: toMono(channels) });
  } catch {
    // Browsers turn down some kinds of WAV that the studio reads itself.
    return isWav
      ? readWav(bytes)
      : fail('This browser cannot read that file as sound. Save it as WAV, MP3, M4A or OGG.');
  }
}

/** Any sound file that the browser can read, as the small WAV that the server takes. Throws words for a person. */
export async function readSound(file: File): Promise<Uint8Array<ArrayBuffer>> {
  const read = await readFile(file, MAX_WAV_BYTES, decode);
  if (!read.ok) throw new Error(read.reason);
  if (audioSeconds(read.value) > MAX_TAKE_SECONDS) throw new Error(tooLongToRead(audioSeconds(read.value)));
  const { sampleRate, samples } = resample(read.value, VOICE_SAMPLE_RATE_HZ);
  // A loud MP3 unpacks to beyond full scale, which 16 bits would clip.
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 1);
  return writeWav({ sampleRate, samples: samples.map((sample) => sample / peak) });
}
