import type { Mode } from '@shared/alert/draft';
import { SUPERSEDED } from '@shared/api/voices';
import type { Audio } from '@shared/audio/wav';
import type { Result } from '@shared/result';
import type { Caller } from '@server/accounts/caller';
import { Refusal } from '@server/http/refusal';
import { createSpeaker, SpeechFault, type Speaker } from '@server/speech/speaker';
import type { SpeechPrograms } from '@server/speech/speech-command';
import { Superseded, Turns, type Claim } from '@server/threads/turns';

interface SpeechOrder extends Pick<Claim, 'key' | 'size' | 'awaited'> {
  purpose: 'voice' | 'recording-time' | 'sample';
  /** What she can do if the voice is out of order. */
  otherwise: string;
}

function refusalFor(error: unknown, otherwise: string): unknown {
  if (error instanceof Superseded) {
    return new Refusal(409, 'A newer request of yours took the place of this one.', { code: SUPERSEDED });
  }
  if (!(error instanceof SpeechFault)) return error;
  console.error(error.cause);
  return new Refusal(503, `${error.message} ${otherwise}`, { code: 'speech' });
}

/** One mode's speech. Each mode has threads of its own, so that a class of trainees never keeps a live alert waiting. */
export class SpeechQueue {
  readonly speakerName: string;
  readonly speaksSpanish: boolean;
  private readonly speakers: Speaker[];
  private readonly voices: Turns<Speaker>;
  private readonly recordings: Turns<Speaker>;

  constructor(mode: Mode, programs: SpeechPrograms) {
    const main = createSpeaker(programs);
    // Even one long draft takes seconds, so a live one in Review does not wait for it.
    const spare = mode === 'live' ? createSpeaker(programs) : undefined;
    const listener = createSpeaker();
    this.speakerName = main.name;
    this.speaksSpanish = main.speakSpanish !== undefined;
    this.speakers = spare ? [main, spare, listener] : [main, listener];
    this.voices = new Turns(main, spare);
    this.recordings = new Turns(listener);
  }

  speak<Value>(
    { agency, person }: Caller,
    order: SpeechOrder,
    work: (speaker: Speaker) => Promise<Value>,
  ): Promise<Value> {
    const { purpose, otherwise, ...claim } = order;
    return this.voices
      .run({ ...claim, agencyId: agency.id, personId: person.id, slot: `${person.id}:${purpose}` }, work)
      .catch((error: unknown) => {
        throw refusalFor(error, otherwise);
      });
  }

  prepareTake({ agency, person }: Caller, wav: Uint8Array): Promise<Result<Audio>> {
    const claim = { agencyId: agency.id, personId: person.id, slot: person.id, size: wav.length, awaited: true };
    return this.recordings
      .run(claim, (each) => each.prepareTake(wav))
      .catch((error: unknown) => {
        throw refusalFor(error, 'Try again, or use the built-in voice.');
      });
  }

  async close(): Promise<void> {
    await Promise.all(this.speakers.map((speaker) => speaker.close()));
  }
}
