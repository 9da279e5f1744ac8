import { WavReader } from '@shared/audio/wav-reader';
import { fail, succeed, type Result } from '@shared/result';
import { RecordingDecoder, type Heard } from '@shared/same/receive/recording-decoder';
import { describeBytes } from '@shared/text/decode-text';

/** A WAV file is read in pieces, and may be of any size. The browser has to unpack anything else whole. */
const MAX_COMPRESSED_BYTES = 30 * 1024 * 1024;
const UNPACKED_RATE_HZ = 16_000;

/** Small enough that the page, and so Abort, keeps answering. */
const PIECE_BYTES = 512 * 1024;
const PIECE_FRAMES = 256 * 1024;

async function decodeWav(file: Blob): Promise<Result<Heard>> {
  const reader = new WavReader();
  const decoder = new RecordingDecoder();
  for (let at = 0; at < file.size; at += PIECE_BYTES) {
    const block = reader.push(new Uint8Array(await file.slice(at, at + PIECE_BYTES).arrayBuffer()));
    if (!block.ok) return block;
    if (block.value) decoder.push(block.value);
  }
  const end = reader.finish();
  return end.ok ? succeed(decoder.finish()) : end;
}

async function decodeCompressed(file: Blob): Promise<Result<Heard>> {
  if (file.size > MAX_COMPRESSED_BYTES) {
    return fail(
      `A recording over ${describeBytes(MAX_COMPRESSED_BYTES)} has to be a plain WAV file. Convert it, or cut it.`,
    );
  }
  const context = new OfflineAudioContext(1, 1, UNPACKED_RATE_HZ);
  const audio = await context.decodeAudioData(await file.arrayBuffer()).catch(() => undefined);
  if (!audio) return fail('This is not a recording that the browser can read. Use WAV, MP3, M4A or OGG.');
  const decoder = new RecordingDecoder();
  for (let at = 0; at < audio.length; at += PIECE_FRAMES) {
    const channels = Array.from({ length: audio.numberOfChannels }, (_, channel) =>
      audio.getChannelData(channel).subarray(at, at + PIECE_FRAMES),
    );
    decoder.push({ sampleRate: audio.sampleRate, channels });
    await new Promise((resolve) => setTimeout(resolve));
  }
  return succeed(decoder.finish());
}

/** Decodes a recording without playing it. The file's content decides how it is read, not its name. */
export async function decodeFile(file: Blob): Promise<Heard> {
  const asWav = await decodeWav(file);
  const heard = asWav.ok ? asWav : await decodeCompressed(file);
  if (heard.ok) return heard.value;
  const isWav = (await file.slice(8, 12).text()) === 'WAVE';
  throw new Error(isWav && !asWav.ok ? asWav.reason : heard.reason);
}
