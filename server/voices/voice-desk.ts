import { senderOf } from '@shared/accounts/agency';
import { MAX_MESSAGE_CHARACTERS, type Draft, type Language, type Mode } from '@shared/alert/draft';
import type { MadeVoice } from '@shared/api/voices';
import { VOICE_SAMPLE_RATE_HZ } from '@shared/audio/master';
import { audioSeconds, type Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { voiceLimitSeconds } from '@shared/plans/signal';
import type { Guess } from '@shared/speech/guess';
import { readAloud } from '@shared/speech/guesses';
import { pronounce, type Pronunciation } from '@shared/speech/pronunciations';
import { plainText, spokenForm } from '@shared/speech/spoken-form';
import { normalized } from '@shared/text/normalize';
import { minutesAndSeconds } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import { currentPlan } from '@server/plans/store';
import { loadDictionary } from '@server/speech/dictionary';
import { VERSION } from '@server/version';
import { spanishToHear, speakAlert, transcript } from './alert-voice';
import { readPronunciations } from './pronunciations';
import { Recordings } from './recordings';
import type { SpeechQueue } from './speech-queue';
import { addVoice, claimVoice, digest, readVoice, secondsOf, spanishOf, wordsOf, type Shelf } from './store';

/** Over four minutes of speech, and twice what any plan allows. */
const MAX_SPOKEN_CHARACTERS = 4000;

const NO_SOUND: Audio = { sampleRate: VOICE_SAMPLE_RATE_HZ, samples: new Float32Array() };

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

/** Whether a draft must be spoken with no pronunciation, the agency's or its own, since its words lift a rule. */
export type HasFixedVoice = (store: Store, caller: Caller, plan: Plan, draft: Draft) => Promise<boolean>;

/** Makes voices for one person, in the mode that she has chosen. */
export class VoiceDesk {
  private readonly mode: Mode;
  private readonly queue: SpeechQueue;
  private readonly shelf: Shelf;
  private readonly recordings: Recordings;

  constructor(
    private readonly store: Store,
    private readonly caller: Caller,
    queues: Record<Mode, SpeechQueue>,
    private readonly hasFixedVoice: HasFixedVoice,
  ) {
    if (!caller.mode) throw new Refusal(409, 'Choose Live or Practice first.');
    this.mode = caller.mode;
    this.queue = queues[caller.mode];
    this.shelf = { agencyId: caller.agency.id, mode: caller.mode, kind: 'whole' };
    this.recordings = new Recordings(store, caller, { ...this.shelf, kind: 'recording' });
  }

  /** The same draft gives the same voice, so that what is previewed is what is sent. */
  async makeVoice(given: Draft, awaited: boolean): Promise<MadeVoice | undefined> {
    const { store, caller } = this;
    const { plan, draft } = await this.open(given);
    if (!messageParts(plan, draft)) return undefined;
    const pronunciations = await this.pronunciationsFor(plan, draft);
    const spanish = spanishToHear(draft, this.queue.speaksSpanish);
    const english = transcript(plan, draft, pronunciations, false);
    if (english.length > MAX_SPOKEN_CHARACTERS) throw farTooLong(plan);
    const spoken = spanish ? transcript(plan, draft, pronunciations, true) : english;
    await this.recordings.requireScript(plan, draft, 'en');
    if (spanish) await this.recordings.requireScript(plan, draft, 'es');

    const label = {
      ...this.shelf,
      words: wordsOf(plan, draft, spanish),
      recipe: digest({ spoken, speaker: this.queue.speakerName, version: VERSION }),
    };
    let voice = await claimVoice(store, caller, label);
    if (!voice || !(await readVoice(store, voice.id))) {
      const order = { key: digest(label), size: spoken.length, awaited, otherwise: withoutTheVoice(plan, draft) };
      voice = await this.queue.speak(caller, { purpose: 'voice', ...order }, async (speaker) => {
        const recording = await this.recordings.read(draft, 'en');
        const spanishRecording = spanish ? await this.recordings.read(draft, 'es') : undefined;
        const speech = await speakAlert(speaker, plan, draft, { pronunciations, recording, spanishRecording });
        if (!speech?.samples.length)
          throw new Refusal(422, 'The voice finds nothing to say in this message. Type it in English words.');
        const said = speech.spanish ? spoken : english;
        return addVoice(store, caller, { ...label, spoken: said, notice: speech.notice ?? null }, speech);
      });
    }
    const span = spanishOf(voice);
    const spanishSeconds = span && (span.to - span.from) / VOICE_SAMPLE_RATE_HZ;
    return { id: voice.id, seconds: secondsOf(voice), spanishSeconds, notice: voice.notice ?? undefined };
  }

  /** A fixed voice is unsure of nothing, since nobody could settle it. */
  async readSpokenForm(given: Draft): Promise<{ spoken: string; unsure: Guess[] }> {
    const { plan, draft } = await this.open(given);
    const pronunciations = await this.pronunciationsFor(plan, draft);
    const spoken = spokenForm(messageText(plan, draft), pronunciations);
    if (!pronunciations) return { spoken, unsure: [] };
    const body = messageParts(plan, draft)?.body ?? '';
    return { spoken, unsure: readAloud(body, pronunciations, await loadDictionary()).unsure };
  }

  /** The plan's limit, less the sentences that are spoken around a recording. For Spanish, less the English too. */
  async timeForRecording(given: Draft, language: Language = 'en'): Promise<number> {
    const { plan, draft } = await this.open(given);
    const pronunciations = await this.pronunciationsFor(plan, draft);
    const said = transcript(plan, language === 'en' ? { ...draft, recordingId: 'any' } : draft, pronunciations, false);
    if (said.length > MAX_SPOKEN_CHARACTERS) throw farTooLong(plan);
    const order = {
      key: digest([language, said, draft.recordingId]),
      size: said.length,
      awaited: true,
      otherwise: withoutTheVoice(plan, draft),
    };
    const rest = await this.queue.speak(this.caller, { purpose: 'recording-time', ...order }, async (speaker) =>
      language === 'en'
        ? speakAlert(speaker, plan, { ...draft, spanishMessage: '' }, { pronunciations, recording: NO_SOUND })
        : speakAlert(speaker, plan, draft, {
            pronunciations,
            recording: await this.recordings.read(draft, 'en'),
            spanishRecording: NO_SOUND,
          }),
    );
    return Math.max(0, voiceLimitSeconds(plan) - audioSeconds(rest ?? NO_SOUND));
  }

  async addRecording(wav: Uint8Array): Promise<{ id: string; seconds: number }> {
    return this.recordings.add(orRefuse(await this.queue.prepareTake(this.caller, wav)));
  }

  async vouchForRecording(id: string, given: Draft, language: Language = 'en'): Promise<void> {
    const { plan, draft } = await this.open(given);
    const seconds = await this.recordings.secondsOf(id, language);
    const allowed = await this.timeForRecording(draft, language);
    if (seconds >= allowed) {
      const [length, limit] = [minutesAndSeconds(Math.ceil(seconds)), minutesAndSeconds(Math.floor(allowed))];
      throw new Refusal(
        422,
        `This recording lasts ${length}, and the plan leaves ${limit} for it. The studio never cuts a message. Record a shorter one.`,
      );
    }
    await this.recordings.vouch(id, plan, draft, language);
  }

  /** The agency's, then the draft's own. Nothing for a fixed voice. */
  private async pronunciationsFor(plan: Plan, draft: Draft): Promise<Pronunciation[] | undefined> {
    const { store, caller } = this;
    if (await this.hasFixedVoice(store, caller, plan, draft)) return undefined;
    const all = [...(await readPronunciations(store, caller)), ...(draft.pronunciations ?? [])];
    // One letter can be given the sound of a hundred.
    if (pronounce(plainText(draft.message ?? ''), all).length > MAX_MESSAGE_CHARACTERS) throw farTooLong(plan);
    return all;
  }

  /** An approver may hear a live draft too, so this asks for less than release does. */
  private async open(given: Draft): Promise<{ plan: Plan; draft: Draft }> {
    if (given.mode !== this.mode)
      throw new Refusal(409, 'This draft is of the other mode, and a draft never changes mode.');
    const draft = this.mode === 'live' ? { ...given, ...senderOf(this.caller.agency) } : given;
    const plan = await currentPlan(this.store, draft.plan);
    // One character can stand for eighteen, and the spoken form is worked out on the thread that releases.
    const texts = [draft.message ?? '', draft.spanishMessage ?? ''];
    if (texts.some((text) => normalized(text, 'NFKC').length > MAX_MESSAGE_CHARACTERS)) throw farTooLong(plan);
    return { plan, draft };
  }
}
