import { z } from 'zod';
import { MAX_SHAPES, shapeSchema } from '@shared/geography/shape';
import { pronunciationSchema } from '@shared/speech/pronunciations';
import { channelSchema } from './channel';

export const MAX_MESSAGE_CHARACTERS = 10_000;
const MAX_DRAFT_LOCATIONS = 1000;
const MAX_RETRACTIONS = 100;
const MAX_CHANNELS_GIVEN = 16;
export const MAX_OWN_PRONUNCIATIONS = 50;

export const modeSchema = z.enum(['live', 'practice']);
export type Mode = z.infer<typeof modeSchema>;

export const MODE_NAMES: Record<Mode, string> = { live: 'Live', practice: 'Practice' };

const word = z.string().trim().max(64);
const id = word.toLowerCase();
const message = z.string().max(MAX_MESSAGE_CHARACTERS);

/** Other programs write a space for the T, or leave the colon out of the offset. */
const instant = word
  .overwrite((time) => time.replace(' ', 'T').replace(/([+-]\d\d)(\d\d)$/, '$1:$2'))
  .check(z.iso.datetime({ offset: true, error: 'Expected a time with its zone, such as 2027-01-12T15:30:00Z' }));

/** A county's five digits mean all of it, and a spreadsheet drops the zero from 01073. */
function padded(width: number): z.ZodType<string, string | number> {
  return z
    .union([word, z.int().nonnegative()], 'Expected a code such as "039009"')
    .transform(String)
    .pipe(z.string().overwrite((code) => (/^\d{4,6}$/.test(code) ? code.padStart(width, '0') : code)));
}

export const phoneWordsSchema = z.strictObject({
  short: message.optional(),
  long: message.optional(),
  spanishShort: message.optional(),
  spanishLong: message.optional(),
  /** The class that phones sort it into. Without this, it follows from the event. */
  handling: word.optional(),
});

export const languageSchema = z.enum(['en', 'es']);
export type Language = z.infer<typeof languageSchema>;

/** Where a draft names its recording in each language. */
export const RECORDING_KEYS = { en: 'recordingId', es: 'spanishRecordingId' } as const;

export const followUpKindSchema = z.enum(['update', 'repeat', 'all-clear', 'correction']);
export type FollowUpKind = z.infer<typeof followUpKindSchema>;

/**
 * What a person has written so far, and the draft file's format. Only its shape is held here: whether a value is right
 * is for `check`, which can say why. An unknown key is refused, since a misspelt "mode" would make practice live.
 */
export const draftSchema = z.strictObject({
  id: z.uuid().optional(),
  mode: id.pipe(modeSchema).default('live'),
  plan: id,
  authority: id,
  /** The agency's own five-digit FIPS code. */
  county: padded(5).optional(),
  stationId: word.optional(),
  /** The authority for which a station acts. */
  directedBy: id.optional(),
  event: word.toUpperCase(),
  /** PSSCCC, in the order they are sent. */
  locations: z.array(padded(6)).max(MAX_DRAFT_LOCATIONS),
  durationMinutes: z.number(),
  issuedAt: instant.optional(),
  message: message.optional(),
  /** Goes into the CAP, and is heard where there is a recording of it or a speech program for it. */
  spanishMessage: message.optional(),
  /** Stations alone unless given. Read it with `channelsOf`. */
  channels: z.array(id.pipe(channelSchema)).max(MAX_CHANNELS_GIVEN).optional(),
  phone: phoneWordsSchema.optional(),
  /** The measured length of all speech. Without it, the length is estimated from the text. */
  voiceSeconds: z.number().nonnegative().optional(),
  /** A stored recording of `message`, sent in place of the built-in voice. */
  recordingId: word.optional(),
  /** A stored recording of `spanishMessage`. */
  spanishRecordingId: word.optional(),
  /** For this alert alone. They come before the agency's. */
  pronunciations: z.array(pronunciationSchema).max(MAX_OWN_PRONUNCIATIONS).optional(),
  attested: z.array(id).max(32).default([]),
  shapes: z.array(shapeSchema).max(MAX_SHAPES).optional(),
  /** The released alert that this one follows up. The claim alone lifts no rule. */
  follows: z
    .object({
      alertId: z.uuid(),
      kind: followUpKindSchema,
      /** Written by version 0.1.0, and not read: the server knows what came before. */
      after: z.array(followUpKindSchema).max(MAX_RETRACTIONS).optional(),
    })
    .optional(),
  /** The request from another agency that this draft answers. */
  requestId: z.uuid().optional(),
});

export type Draft = z.output<typeof draftSchema>;

/** Who a draft is from, under which plan. */
export type Sender = Pick<Draft, 'plan' | 'authority' | 'county' | 'stationId'>;
