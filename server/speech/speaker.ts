import type { Audio } from '@shared/audio/wav';
import type { Result } from '@shared/result';
import { JobThread } from '@server/threads/job-thread';
import { runSpeechCommand, type SpeechCommand } from './speech-command';
import type { SpeechAnswer, SpeechJob } from './speech-jobs';

const COMMAND_TIMEOUT_MS = 20_000;
/** Far longer than the longest message takes. */
const JOB_TIMEOUT_MS = 45_000;

export interface SpeakerOptions {
  /** Another speech program, in place of the built-in voice. */
  command?: SpeechCommand;
  commandTimeoutMs?: number;
}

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
  /** A person's recording as a WAV file, or why it cannot go on air. */
  prepareTake(wav: Uint8Array): Promise<Result<Audio>>;
  close(): Promise<void>;
}

export function createSpeaker({ command, commandTimeoutMs = COMMAND_TIMEOUT_MS }: SpeakerOptions = {}): Speaker {
  const closing = new AbortController();
  const thread = new JobThread<SpeechJob, SpeechAnswer>({
    worker: 'speech/speech-worker',
    timeoutMs: JOB_TIMEOUT_MS,
    kept: true,
  });
  const prepareTake = (wav: Uint8Array): Promise<Result<Audio>> => thread.run({ kind: 'take', wav });

  async function speakBuiltIn(text: string): Promise<Audio> {
    const spoken = await thread.run({ kind: 'speak', text });
    if (!spoken.ok) throw new Error(spoken.reason);
    return spoken.value;
  }

  return {
    name: command?.join(' ') ?? 'flite',
    prepareTake,
    async speak(text) {
      if (!command) return speakBuiltIn(text);
      const wav = await runSpeechCommand(command, text, { timeoutMs: commandTimeoutMs, signal: closing.signal });
      const spoken = wav.ok ? await prepareTake(wav.value) : wav;
      if (spoken.ok) return spoken.value;
      // A warning in a plainer voice is better than none.
      const notice = `The speech program ${command[0]} failed, so the built-in voice is used. ${spoken.reason}`;
      return { ...(await speakBuiltIn(text)), notice };
    },
    close() {
      closing.abort();
      return thread.close();
    },
  };
}
