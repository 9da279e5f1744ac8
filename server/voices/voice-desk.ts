import { senderOf } from '@shared/accounts/agency';
import { MAX_MESSAGE_CHARACTERS, type Draft, type Mode } from '@shared/alert/draft';
import { RECORDING_PROBLEMS, type MadeVoice } from '@shared/api/voices';
import { VOICE_SAMPLE_RATE_HZ } from '@shared/audio/master';
import { audioSeconds, readWav, type Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { voiceLimitSeconds } from '@shared/plans/signal';
import type { Pronunciation } from '@shared/speech/pronunciations';
import { spokenForm } from '@shared/speech/spoken-form';
import { normalized } from '@shared/text/normalize';
import { bareWords, minutesAndSeconds } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import { currentPlan } from '@server/plans/store';
import { VERSION } from '@server/version';
import { speakAlert } from './alert-voice';
import { readPronunciations } from './pronunciations';
import type { SpeechQueue } from './speech-queue';
import { addVoice, claimVoice, digest, readVoice, secondsOf, wordsOf, type Shelf } from './store';

/** Over four minutes of speech, and twice what any plan allows. */
const MAX_SPOKEN_CHARACTERS = 4000;

const NO_SOUND: Audio = { sampleRate: VOICE_SAMPLE_RATE_HZ, samples: new Float32Array() };

/** What a recording of this draft says. A change of capitals or punctuation does not call for another take. */
function scriptOf(plan: Plan, draft: Draft): string {
  return digest(bareWords(spokenForm(messageParts(plan, draft)?.body ?? '')));
}

function spokenAroundRecording(plan: Plan, draft: Draft, pronunciations: Pronunciation[]): string {
  const { opening = '', closing = '' } = messageParts(plan, draft) ?? {};
  return `${spokenForm(opening, pronunciations)} [A recording] ${spokenForm(closing, pronunciations)}`.trim();
}

function farTooLong(plan: Plan): Refusal {
  const limit = minutesAndSeconds(voiceLimitSeconds(plan));
  return new Refusal(422, `This message would take far more than ${limit} to say. Shorten it.`);
}

/** The studio adds no sentence that the message already has, so a recording that says them all needs no voice. */
function withoutTheVoice(plan: Plan, draft: Draft): string {
  if (draft.mode !== 'live') return 'Tell your administrator.';
  const { opening, closing } = messageParts(plan, draft) ?? {};
  const steps = [opening && `begin the message with "${opening}"`, closing && `end it with "${closing}"`];
  const first = steps.some(Boolean) ? `${steps.filter(Boolean).join(', ')}, and ` : '';
  return `To send without it, ${first}record the message yourself.`;
}

function recordingGone(): Refusal {
  const reason =
    "This draft's recording is not stored here for this agency and mode, or is damaged. Record it again, or use the built-in voice.";
  return new Refusal(422, reason, { code: RECORDING_PROBLEMS.gone });
}

/** Whether a draft must be spoken with no pronunciation of the agency's, since its words lift a rule. */
export type HasFixedVoice = (store: Store, caller: Caller, plan: Plan, draft: Draft) => Promise<boolean>;

/** Makes voices for one person, in the mode that she has chosen. */
export class VoiceDesk {
  private readonly mode: Mode;
  private readonly queue: SpeechQueue;

  constructor(
    private readonly store: Store,
    private readonly caller: Caller,
    queues: Record<Mode, SpeechQueue>,
    private readonly hasFixedVoice: HasFixedVoice,
  ) {
    if (!caller.mode) throw new Refusal(409, 'Choose Live or Practice first.');
    this.mode = caller.mode;
    this.queue = queues[caller.mode];
  }

  /** The same draft gives the same voice, so that what is previewed is what is sent. */
  async makeVoice(given: Draft, awaited: boolean): Promise<MadeVoice | undefined> {
    const { store, caller } = this;
    const { plan, draft } = await this.open(given);
    if (!messageParts(plan, draft)) return undefined;
    const pronunciations = await this.pronunciationsFor(plan, draft);
    const spoken = spokenForm(messageText(plan, draft), pronunciations);
    if (spoken.length > MAX_SPOKEN_CHARACTERS) throw farTooLong(plan);
    const { recordingId } = draft;
    if (recordingId) await this.requireScript(recordingId, scriptOf(plan, draft));

    const label = {
      ...this.shelf('whole'),
      words: wordsOf(plan, draft),
      recipe: digest({ spoken, speaker: this.queue.speakerName, version: VERSION }),
    };
    let voice = await claimVoice(store, caller, label);
    if (!voice || !(await readVoice(store, voice.id))) {
      const said = recordingId ? spokenAroundRecording(plan, draft, pronunciations) : spoken;
      const order = { key: digest(label), size: said.length, awaited, otherwise: withoutTheVoice(plan, draft) };
      voice = await this.queue.speak(caller, { purpose: 'voice', ...order }, async (speaker) => {
        const recording = recordingId ? await this.readRecording(recordingId) : undefined;
        const speech = await speakAlert(speaker, plan, draft, { pronunciations, recording });
        if (!speech?.samples.length)
          throw new Refusal(422, 'The voice finds nothing to say in this message. Type it in English words.');
        return addVoice(store, caller, { ...label, spoken: said, notice: speech.notice ?? null }, speech);
      });
    }
    return { id: voice.id, seconds: secondsOf(voice), notice: voice.notice ?? undefined };
  }

  async readSpokenForm(given: Draft): Promise<string> {
    const { plan, draft } = await this.open(given);
    return spokenForm(messageText(plan, draft), await this.pronunciationsFor(plan, draft));
  }

  /** The plan's limit, less the sentences that are spoken around a recording. */
  async timeForRecording(given: Draft): Promise<number> {
    const { plan, draft } = await this.open(given);
    const pronunciations = await readPronunciations(this.store, this.caller);
    const said = spokenAroundRecording(plan, draft, pronunciations);
    const order = { key: said, size: said.length, awaited: true, otherwise: withoutTheVoice(plan, draft) };
    const added = await this.queue.speak(this.caller, { purpose: 'recording-time', ...order }, (speaker) =>
      speakAlert(speaker, plan, draft, { pronunciations, recording: NO_SOUND }),
    );
    return voiceLimitSeconds(plan) - audioSeconds(added ?? NO_SOUND);
  }

  async addRecording(wav: Uint8Array): Promise<{ id: string; seconds: number }> {
    const take = orRefuse(await this.queue.prepareTake(this.caller, wav));
    const label = { ...this.shelf('recording'), words: '', recipe: '', spoken: null, notice: null };
    const recording = await addVoice(this.store, this.caller, label, take);
    return { id: recording.id, seconds: secondsOf(recording) };
  }

  /** Nothing here can tell what a recording says, so a person vouches for it, and again if the message changes. */
  async vouchForRecording(id: string, given: Draft): Promise<void> {
    const { plan, draft } = await this.open(given);
    const match = { ...this.shelf('recording'), id };
    const recording = await claimVoice(this.store, this.caller, match);
    if (!recording) throw recordingGone();
    const [seconds, allowed] = [secondsOf(recording), await this.timeForRecording(draft)];
    if (seconds >= allowed) {
      const [length, limit] = [minutesAndSeconds(Math.ceil(seconds)), minutesAndSeconds(Math.floor(allowed))];
      throw new Refusal(
        422,
        `This recording lasts ${length}, and the plan leaves ${limit} for it. The studio never cuts a message. Record a shorter one.`,
      );
    }
    await claimVoice(this.store, this.caller, match, scriptOf(plan, draft));
  }

  private async pronunciationsFor(plan: Plan, draft: Draft): Promise<Pronunciation[]> {
    const { store, caller } = this;
    return (await this.hasFixedVoice(store, caller, plan, draft)) ? [] : readPronunciations(store, caller);
  }

  private shelf(kind: Shelf['kind']): Shelf {
    return { agencyId: this.caller.agency.id, mode: this.mode, kind };
  }

  /** An approver may hear a live draft too, so this asks for less than release does. */
  private async open(given: Draft): Promise<{ plan: Plan; draft: Draft }> {
    if (given.mode !== this.mode)
      throw new Refusal(409, 'This draft is of the other mode, and a draft never changes mode.');
    const draft = this.mode === 'live' ? { ...given, ...senderOf(this.caller.agency) } : given;
    const plan = await currentPlan(this.store, draft.plan);
    // One character can stand for eighteen, and the spoken form is worked out on the thread that releases.
    if (normalized(draft.message ?? '', 'NFKC').length > MAX_MESSAGE_CHARACTERS) throw farTooLong(plan);
    return { plan, draft };
  }

  private async requireScript(id: string, words: string): Promise<void> {
    const match = { ...this.shelf('recording'), id };
    if (await claimVoice(this.store, this.caller, { ...match, words })) return;
    if (!(await claimVoice(this.store, this.caller, match))) throw recordingGone();
    const reason = 'The message has changed since it was recorded. Record it again, or use the built-in voice.';
    throw new Refusal(422, reason, { code: RECORDING_PROBLEMS.otherWords });
  }

  private async readRecording(id: string): Promise<Audio> {
    const wav = await readVoice(this.store, id);
    if (!wav) throw recordingGone();
    return orRefuse(readWav(wav));
  }
}
