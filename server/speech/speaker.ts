import type { Audio } from '@shared/audio/wav';
import { fail, type Result } from '@shared/result';
import { errorText } from '@server/failure';
import { JobThread } from '@server/threads/job-thread';
import type { FliteJob } from './flite';
import { fliteProgram } from './flite-program';
import { runSpeechCommand, type SpeechCommand, type SpeechPrograms } from './speech-command';

const COMMAND_TIMEOUT_MS = 20_000;
/** Far longer than the longest message takes. */
const JOB_TIMEOUT_MS = 45_000;
/** Through the pauses of someone who is typing. A thread holds tens of megabytes, and starts in a fraction of a second. */
const KEPT_MS = 45_000;

export interface SpeakerOptions extends SpeechPrograms {
  commandTimeoutMs?: number;
}

/** A thread died or hung. The message is one sentence, for whoever was waiting. */
export class SpeechFault extends Error {}

export interface Speech extends Audio {
  /** Set where the other program failed, and the built-in voice spoke instead. */
  notice?: string;
}

/** Both kinds of voice come back at the stored rate, trimmed, and at the loudness that suits the tones. */
export interface Speaker {
  /** Tells one speech program, with its arguments, from another. */
  name: string;
  /** `text` is a spoken form. */
  speak(text: string): Promise<Speech>;
  /** Missing where there is no program for it. */
  speakSpanish?: ((text: string) => Promise<Result<Audio>>) | undefined;
  /** A person's recording as a WAV file, or why it cannot go on air. */
  prepareTake(wav: Uint8Array): Promise<Result<Audio>>;
  close(): Promise<void>;
}

function faultIn(part: string): (cause: unknown) => never {
  return (cause) => {
    throw new SpeechFault(`${part} is not working (${errorText(cause).slice(0, 200)}).`, { cause });
  };
}

export function createSpeaker(options: SpeakerOptions = {}): Speaker {
  const { command, spanishCommand, commandTimeoutMs = COMMAND_TIMEOUT_MS } = options;
  const closing = new AbortController();
  const timeoutMs = JOB_TIMEOUT_MS;
  // Two threads, so that a recording needs nothing of the voice that it may have to stand in for.
  const voice = new JobThread<FliteJob, Audio>({ worker: 'speech/speech-worker', timeoutMs, kept: KEPT_MS });
  const takes = new JobThread<Uint8Array, Result<Audio>>({
    worker: 'speech/take-worker',
    timeoutMs,
    kept: (command ?? spanishCommand) !== undefined && KEPT_MS,
  });
  const speakBuiltIn = (text: string): Promise<Audio> =>
    fliteProgram()
      .then((program) => voice.run({ program, text }))
      .catch(faultIn('The built-in voice'));
  const prepareTake = (wav: Uint8Array): Promise<Result<Audio>> =>
    takes.run(wav).catch(faultIn('The check of recordings'));

  async function speakBy(program: SpeechCommand, text: string): Promise<Result<Audio>> {
    const wav = await runSpeechCommand(program, text, { timeoutMs: commandTimeoutMs, signal: closing.signal });
    return wav.ok ? prepareTake(wav.value).catch((error: unknown) => fail(errorText(error))) : wav;
  }

  return {
    name: [...(command ?? ['flite', 'rms']), ...(spanishCommand ?? [])].join(' '),
    prepareTake,
    async speak(text) {
      if (!command) return speakBuiltIn(text);
      const spoken = await speakBy(command, text);
      if (spoken.ok) return spoken.value;
      // A warning in a plainer voice is better than none.
      const notice = `The speech program ${command[0]} failed, so the built-in voice is used. ${spoken.reason}`;
      return { ...(await speakBuiltIn(text)), notice };
    },
    speakSpanish:
      spanishCommand &&
      (async (text) => {
        const spoken = await speakBy(spanishCommand, text);
        return spoken.ok ? spoken : fail(`The speech program ${spanishCommand[0]} failed. ${spoken.reason}`);
      }),
    async close() {
      closing.abort();
      await Promise.all([voice.close(), takes.close()]);
    },
  };
}
