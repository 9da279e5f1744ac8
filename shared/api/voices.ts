import { z } from 'zod';
import { ROLES, type Grant } from '@shared/accounts/roles';
import { draftSchema, languageSchema } from '@shared/alert/draft';
import { guessSchema } from '@shared/speech/guess';
import { pronunciationSchema, pronunciationsSchema } from '@shared/speech/pronunciations';
import { bytesSchema, doneSchema, idParamsSchema, operation } from './operation';

/** Two minutes of 16-bit stereo at 48 kHz fit. The page sends mono at the stored rate, whatever the file was. */
const MAX_RECORDING_BYTES = 32 * 1024 * 1024;

/** A pronunciation changes what a live alert says. */
export const PRONUNCIATION_ROLES: readonly Grant[] = ['originator', 'administrator'];

/** The `code` of a refusal that a person mends by recording again, or by going back to the built-in voice. */
export const RECORDING_PROBLEMS = {
  en: { gone: 'recording-gone', otherWords: 'recording-other-words' },
  es: { gone: 'spanish-recording-gone', otherWords: 'spanish-recording-other-words' },
} as const;

/** The `code` of a refusal for a job that was still waiting when the same person asked for another. */
export const SUPERSEDED = 'superseded';

const draftBody = z.object({ draft: draftSchema });

/** English unless given. */
const recordingBody = draftBody.extend({ language: languageSchema.optional() });

const madeVoiceSchema = z.object({
  /** The SHA-256 of the voice's WAV file. */
  id: z.string(),
  seconds: z.number(),
  /** Of those, the Spanish. Missing where none is spoken. */
  spanishSeconds: z.number().optional(),
  /** Set where a speech program of the server's failed, or its Spanish did not fit. */
  notice: z.string().optional(),
});

export type MadeVoice = z.infer<typeof madeVoiceSchema>;

export const makeVoice = operation({
  method: 'POST',
  path: '/api/voices',
  summary: 'Make and store all that a draft says. There is no voice for an alert that is bursts alone',
  access: ROLES,
  topic: 'settings',
  body: draftBody.extend({
    /** The person can go no further without it, as in Review. It goes before drafts that are being typed. */
    awaited: z.boolean().optional(),
  }),
  response: z.object({ voice: madeVoiceSchema.optional() }),
  maxPerMinute: 120,
});

export const getVoice = operation({
  method: 'GET',
  path: '/api/voices/:id',
  summary: 'A stored voice or recording, as a mono 16-bit WAV file',
  access: ROLES,
  params: idParamsSchema,
  response: 'file',
});

export const getSpokenForm = operation({
  method: 'POST',
  path: '/api/voices/spoken-form',
  summary: 'The words that the voice is given for a draft, and the pieces of its message that it has to guess at',
  access: ROLES,
  topic: 'settings',
  body: draftBody,
  response: z.object({ spoken: z.string(), unsure: z.array(guessSchema) }),
  maxPerMinute: 120,
});

export const getRecordingTime = operation({
  method: 'POST',
  path: '/api/recordings/time',
  summary: "The time that the plan leaves for a recording of a draft's message",
  access: ROLES,
  topic: 'plans',
  body: recordingBody,
  response: z.object({ recordingSeconds: z.number() }),
  maxPerMinute: 60,
});

export const addRecording = operation({
  method: 'POST',
  path: '/api/recordings',
  summary: 'Check, trim, level and store a WAV recording of a voice',
  access: ROLES,
  body: bytesSchema,
  response: z.object({ id: z.string(), seconds: z.number() }),
  maxBodyBytes: MAX_RECORDING_BYTES,
  maxPerMinute: 30,
});

export const vouchForRecording = operation({
  method: 'PUT',
  path: '/api/recordings/:id',
  summary:
    "State that a recording says this draft's message, so that it can be the draft's recordingId or spanishRecordingId",
  access: ROLES,
  params: idParamsSchema,
  body: recordingBody,
  response: doneSchema,
  maxPerMinute: 60,
});

export const listPronunciations = operation({
  method: 'GET',
  path: '/api/pronunciations',
  summary: "The agency's own pronunciations",
  access: ROLES,
  topic: 'settings',
  response: pronunciationsSchema,
});

export const savePronunciation = operation({
  method: 'PUT',
  path: '/api/pronunciations',
  summary: 'Add a pronunciation, or replace the one for that name',
  access: PRONUNCIATION_ROLES,
  topic: 'settings',
  body: pronunciationSchema,
  response: doneSchema,
});

export const removePronunciation = operation({
  method: 'DELETE',
  path: '/api/pronunciations',
  summary: 'Remove a pronunciation',
  access: PRONUNCIATION_ROLES,
  topic: 'settings',
  query: pronunciationSchema.pick({ written: true }),
  response: doneSchema,
});

export const tryPronunciation = operation({
  method: 'POST',
  path: '/api/pronunciations/sample',
  summary: 'A name as the voice would say it with this pronunciation, as a WAV file',
  access: ROLES,
  body: pronunciationSchema,
  response: 'file',
  maxPerMinute: 60,
});
