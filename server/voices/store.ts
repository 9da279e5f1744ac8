import type { Release, Span } from '@shared/alert/alert';
import { MODE_NAMES, type Draft } from '@shared/alert/draft';
import { VOICE_SAMPLE_RATE_HZ } from '@shared/audio/master';
import { writeWav, type Audio } from '@shared/audio/wav';
import { messageParts, messageText } from '@shared/plans/message';
import type { Plan } from '@shared/plans/plan';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import { Refusal } from '@server/http/refusal';
import { record } from '@server/log/record';
import { sha256 } from '@server/sha256';
import { spanishToHear } from './alert-voice';
import { pruneVoices } from './prune';

type Row = Tables['voices'];
export type Shelf = Pick<Row, 'agencyId' | 'mode' | 'kind'>;
type Label = Shelf & Pick<Row, 'words' | 'recipe' | 'spoken' | 'notice'>;

export function digest(value: unknown): string {
  return sha256(JSON.stringify(value));
}

/** What a whole voice must have been made for. `spanish` is the text that was to be heard after the English, if any. */
export function wordsOf(plan: Plan, draft: Draft, spanish: string): string {
  const { recordingId = '', spanishRecordingId = '', pronunciations = [] } = draft;
  return digest([
    messageText(plan, draft),
    recordingId,
    ...pronunciations,
    ...(spanish ? [spanish, spanishRecordingId] : []),
  ]);
}

export function spanishOf({ spanishFrom: from, spanishTo: to }: Row): Span | undefined {
  return from === null || to === null ? undefined : { from, to };
}

export function secondsOf({ sampleCount }: Row): number {
  return sampleCount / VOICE_SAMPLE_RATE_HZ;
}

function findVoice(
  { db }: Store,
  match: Shelf & Partial<Pick<Row, 'id' | 'words' | 'recipe'>>,
): Promise<Row | undefined> {
  return db
    .selectFrom('voices')
    .selectAll()
    .where((row) => row.and(match))
    .executeTakeFirst();
}

/** Stores a row for a sound that is already there, or marks that row as used now. */
export async function keepVoice(store: Store, voice: Row): Promise<void> {
  const usedAt = store.now().toISOString();
  await store.db
    .insertInto('voices')
    .values({ ...voice, usedAt })
    .onConflict((conflict) =>
      conflict.columns(['agencyId', 'mode', 'kind', 'words', 'recipe', 'id']).doUpdateSet({ usedAt }),
    )
    .execute();
}

/** `findVoice`, which also keeps the voice from being pruned for a while. `words` adds a row for those words. */
export async function claimVoice(
  store: Store,
  caller: Caller,
  match: Parameters<typeof findVoice>[1],
  words?: string,
): Promise<Row | undefined> {
  // Nearly every pause in typing finds nothing, and need not take the lock that a release waits for.
  if (!(await findVoice(store, match))) return undefined;
  return record(store, caller, async (tx) => {
    const voice = await findVoice(tx, match);
    if (voice) await keepVoice(tx, { ...voice, words: words ?? voice.words });
    return voice;
  });
}

export function addVoice(store: Store, caller: Caller, label: Label, audio: Audio & { spanish?: Span }): Promise<Row> {
  const wav = Buffer.from(writeWav(audio).buffer);
  const id = sha256(wav);
  const span = { spanishFrom: audio.spanish?.from ?? null, spanishTo: audio.spanish?.to ?? null };
  const voice = { ...label, ...span, id, sampleCount: audio.samples.length, usedAt: store.now().toISOString() };
  return record(store, caller, async (tx) => {
    await tx.db
      .insertInto('voice_files')
      .values({ id, wav })
      // The file that is there may be the damaged one that this was made to replace.
      .onConflict((conflict) => conflict.column('id').doUpdateSet((row) => ({ wav: row.ref('excluded.wav') })))
      .execute();
    await keepVoice(tx, voice);
    await pruneVoices(tx, voice);
    return voice;
  });
}

/** A stored voice's WAV file, if it is still the one that its id names. The caller has decided who may have it. */
export async function readVoice({ db }: Store, id: string): Promise<Uint8Array | undefined> {
  const file = await db.selectFrom('voice_files').select('wav').where('id', '=', id).executeTakeFirst();
  return file && sha256(file.wav) === id ? file.wav : undefined;
}

export function voiceDamaged(): Refusal {
  const reason =
    'That voice is damaged in the database. For a draft, reload the page to make it again: the draft is kept.';
  return new Refusal(422, reason, { code: 'voice' });
}

/** An agency hears its own voices. What went out live was public, so every agency may hear that. */
export async function mayHear({ db }: Store, { agency }: Caller, id: string): Promise<boolean> {
  const made = db.selectFrom('voices').select('id').where('id', '=', id).where('agencyId', '=', agency.id);
  const sent = db
    .selectFrom('alerts')
    .select('id')
    .where('voiceId', '=', id)
    .where((alert) => alert.or({ agencyId: agency.id, mode: 'live' }));
  return (await made.unionAll(sent).executeTakeFirst()) !== undefined;
}

/** The voice that a release names, if this agency made it, in this mode, for exactly what the draft says. */
export async function voiceForRelease(
  store: Store,
  caller: Caller,
  plan: Plan,
  draft: Draft,
  voiceId: string | undefined,
): Promise<Pick<Release, 'voice' | 'spoken'>> {
  if (!messageParts(plan, draft)) return {};
  if (voiceId === undefined) {
    throw new Refusal(
      422,
      'This alert has a spoken message, and no voice was given. Make the voice, then send again.',
      { code: 'voice' },
    );
  }
  const shelf = { agencyId: caller.agency.id, mode: draft.mode, kind: 'whole' } as const;
  const madeFor = (spanish: string): Promise<Row | undefined> =>
    findVoice(store, { ...shelf, id: voiceId, words: wordsOf(plan, draft, spanish) });
  // With no recording of it, Spanish is heard only where the server has a program for it.
  const voice = (await madeFor(spanishToHear(draft, true))) ?? (await madeFor(spanishToHear(draft, false)));
  if (voice && !(await readVoice(store, voice.id))) throw voiceDamaged();
  if (voice)
    return {
      voice: { id: voice.id, seconds: secondsOf(voice), spanish: spanishOf(voice) },
      spoken: voice.spoken ?? undefined,
    };
  const cause = (await findVoice(store, { ...shelf, id: voiceId }))
    ? 'was made for other words'
    : `is not one that this agency has ready for ${MODE_NAMES[draft.mode]}`;
  throw new Refusal(422, `That voice ${cause}. Reload the page to make it again: your draft is kept.`, {
    code: 'voice',
  });
}
