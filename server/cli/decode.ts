import { open } from 'node:fs/promises';
import { WavReader } from '@shared/audio/wav-reader';
import type { Result } from '@shared/result';
import { eventName } from '@shared/same/event-codes';
import { splitHeader } from '@shared/same/header';
import { RecordingDecoder, type Heard } from '@shared/same/receive/recording-decoder';
import { counted, minutesAndSeconds } from '@shared/text/words';
import { Failure, fileFailure } from '@server/failure';
import { EXIT, type Exit } from './exit';

const PIECE_BYTES = 256 * 1024;

interface Decoded extends Heard {
  /** Each alert's header once. One that is sent again unchanged is the same alert (47 CFR 11.33(a)(10)). */
  headers: string[];
  seconds: number;
  /** The file ends before the length that it states. */
  truncated: boolean;
}

async function* piecesOf(path: string): AsyncIterable<Uint8Array> {
  const piece = new Uint8Array(PIECE_BYTES);
  const failed = (error: unknown): never => {
    throw fileFailure(path, error);
  };
  const file = await open(path).catch(failed);
  try {
    for (;;) {
      const { bytesRead } = await file.read(piece, 0, piece.length, null).catch(failed);
      if (bytesRead === 0) return;
      yield piece.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** Reads a WAV file of any length, or standard input for `-`, a piece at a time. */
export async function decodeFile(path: string): Promise<Decoded> {
  function orFail<Value>(result: Result<Value>): Value {
    if (!result.ok) throw new Failure(`${path}: ${result.reason}`);
    return result.value;
  }
  const reader = new WavReader();
  const decoder = new RecordingDecoder();
  let seconds = 0;
  for await (const piece of path === '-' ? (process.stdin as AsyncIterable<Uint8Array>) : piecesOf(path)) {
    const block = orFail(reader.push(piece));
    if (!block) continue;
    decoder.push(block);
    seconds += (block.channels[0]?.length ?? 0) / block.sampleRate;
  }
  const { truncated } = orFail(reader.finish());
  const heard = decoder.finish();
  return { headers: [...new Set(heard.alerts.map(({ header }) => header))], ...heard, seconds, truncated };
}

function describe({ alerts, strayBursts, endsOfMessage, seconds, truncated }: Decoded): string {
  const found = [
    ...alerts.map(({ header, cleanBursts, ended, atSeconds }) => {
      const event = splitHeader(header)?.event;
      const notes = [
        event ? eventName(event) : 'Irregular header',
        `${cleanBursts} of 3 bursts clean`,
        ended ? 'EOM heard' : 'no EOM',
      ];
      return { atSeconds, text: header, note: notes.join('; ') };
    }),
    ...strayBursts.map((burst) => ({ ...burst, note: 'No other burst agrees with this one, so it is no alert' })),
  ].sort((first, second) => first.atSeconds - second.atSeconds);
  return [
    ...found.map(
      ({ atSeconds, text, note }) => `${minutesAndSeconds(atSeconds).padStart(6)}  ${text}\n        ${note}.`,
    ),
    `${counted(alerts.length, 'alert')} and ${counted(endsOfMessage, 'EOM')} in ${minutesAndSeconds(seconds)}.`,
    ...(truncated ? ['The file is cut short, and was read as far as it goes.'] : []),
  ].join('\n');
}

export async function decodeCommand(path: string, { json }: { json?: boolean }): Promise<Exit> {
  const decoded = await decodeFile(path);
  const toMilliseconds = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(3)) : value;
  console.log(json ? JSON.stringify(decoded, toMilliseconds) : describe(decoded));
  return EXIT.success;
}
