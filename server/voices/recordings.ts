import { RECORDING_KEYS, type Draft, type Language } from '@shared/alert/draft';
import { RECORDING_PROBLEMS } from '@shared/api/voices';
import { readWav, type Audio } from '@shared/audio/wav';
import { messageParts } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import { spokenForm } from '@shared/speech/spoken-form';
import { bareWords } from '@shared/text/words';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { orRefuse, Refusal } from '@server/http/refusal';
import { addVoice, claimVoice, digest, readVoice, secondsOf, type Shelf } from './store';

const WORDS = {
  en: { recording: 'recording', text: 'message', otherwise: 'use the built-in voice' },
  es: { recording: 'Spanish recording', text: 'Spanish text', otherwise: 'remove the recording' },
};

/** What a recording of this draft says. A change of capitals or punctuation does not call for another take. */
function scriptOf(plan: Plan, draft: Draft, language: Language): string {
  return digest(
    bareWords(language === 'es' ? (draft.spanishMessage ?? '') : spokenForm(messageParts(plan, draft)?.body ?? '')),
  );
}

function gone(language: Language): Refusal {
  const { recording, otherwise } = WORDS[language];
  const reason = `This draft's ${recording} is not stored here for this agency and mode, or is damaged. Record it again, or ${otherwise}.`;
  return new Refusal(422, reason, { code: RECORDING_PROBLEMS[language].gone });
}

/** One agency's takes in one mode, and the words that each is known to say. */
export class Recordings {
  constructor(
    private readonly store: Store,
    private readonly caller: Caller,
    private readonly shelf: Shelf,
  ) {}

  async add(take: Audio): Promise<{ id: string; seconds: number }> {
    const label = { ...this.shelf, words: '', recipe: '', spoken: null, notice: null };
    const recording = await addVoice(this.store, this.caller, label, take);
    return { id: recording.id, seconds: secondsOf(recording) };
  }

  async secondsOf(id: string, language: Language): Promise<number> {
    const recording = await claimVoice(this.store, this.caller, { ...this.shelf, id });
    if (!recording) throw gone(language);
    return secondsOf(recording);
  }

  /** Nothing here can tell what a recording says, so a person vouches for it, and again if the message changes. */
  async vouch(id: string, plan: Plan, draft: Draft, language: Language): Promise<void> {
    await claimVoice(this.store, this.caller, { ...this.shelf, id }, scriptOf(plan, draft, language));
  }

  /** Refuses the draft's recording, if it has one, unless somebody has vouched that it says these words. */
  async requireScript(plan: Plan, draft: Draft, language: Language): Promise<void> {
    const id = draft[RECORDING_KEYS[language]];
    if (!id) return;
    const match = { ...this.shelf, id };
    if (await claimVoice(this.store, this.caller, { ...match, words: scriptOf(plan, draft, language) })) return;
    if (!(await claimVoice(this.store, this.caller, match))) throw gone(language);
    const { text, otherwise } = WORDS[language];
    const reason = `The ${text} has changed since it was recorded. Record it again, or ${otherwise}.`;
    throw new Refusal(422, reason, { code: RECORDING_PROBLEMS[language].otherWords });
  }

  /** The draft's recording, if it has one. */
  async read(draft: Draft, language: Language): Promise<Audio | undefined> {
    const id = draft[RECORDING_KEYS[language]];
    if (!id) return undefined;
    const wav = (await claimVoice(this.store, this.caller, { ...this.shelf, id })) && (await readVoice(this.store, id));
    if (!wav) throw gone(language);
    return orRefuse(readWav(wav));
  }
}
