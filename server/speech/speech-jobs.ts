import type { Audio } from '@shared/audio/wav';
import type { Result } from '@shared/result';

export type SpeechJob = { kind: 'speak'; text: string } | { kind: 'take'; wav: Uint8Array };

/** The worker answers each job once, in the order they were sent. */
export type SpeechAnswer = Result<Audio>;
