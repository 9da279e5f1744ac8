import { z } from 'zod';
import { attentionSchema } from '@shared/same/attention';
import { headerSchema } from '@shared/same/header';
import { channelSchema } from './channel';
import { deliverySchema } from './delivery';
import { draftSchema } from './draft';
import { findingSchema } from './finding';
import { alertStateSchema } from './life-cycle';

/** A stretch of a voice, in samples. */
const spanSchema = z.object({ from: z.int(), to: z.int() });

/** All that is needed to make an alert's sound. Each header is sent in turn, as a whole alert. */
export const playableSchema = z.object({
  headers: z.array(headerSchema).min(1),
  attention: attentionSchema.optional(),
  /** `id` is the SHA-256 of the voice's WAV file. */
  voice: z.object({ id: z.string(), seconds: z.number(), spanish: spanSchema.optional() }).optional(),
});

const namedSchema = z.object({ id: z.string(), name: z.string() });

const secondPersonSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('not-needed') }),
  z.object({ kind: z.literal('approved'), by: namedSchema }),
  z.object({ kind: z.literal('alone'), reason: z.string() }),
]);

/** What release freezes. Nothing about an alert is worked out a second time, for its sound, its CAP or its log. */
export const releaseSchema = playableSchema.extend({
  /** Empty for an alert that is not for stations. */
  headers: z.array(headerSchema),
  id: z.uuid(),
  agency: namedSchema,
  person: namedSchema,
  planVersion: z.string(),
  /** Its channels are those that it went to. One that had to be requested is not among them. */
  draft: draftSchema,
  issuedAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
  /** The whole message, with the opening and closing sentences. Empty where nothing is spoken. */
  text: z.string(),
  /** The words that the voice was given for `text`, in which a recording is marked. Version 0.1.0 kept none. */
  spoken: z.string().optional(),
  /** The locations in words, as they were named at release. */
  area: z.string(),
  warnings: z.array(findingSchema),
  secondPerson: secondPersonSchema,
  /**
   * The route to stations that the sender waits for, or `none` where the alert is not for them. In Practice that is the
   * monitor output, and in Live it never is.
   */
  delivery: z.enum(['encoder', 'feed', 'monitor', 'none']),
  /** Set where one of the agency's consoles plays it to the encoder, and not the sender's own page. */
  byConsole: z.literal(true).optional(),
  /** The request for stations that the same confirmation made. */
  requested: z.object({ id: z.uuid(), of: z.string() }).optional(),
  /** The account that is to post it, and those of its channels that IPAWS is to carry. Never set in Practice. */
  ipaws: z.object({ cog: z.int(), name: z.string(), channels: z.array(channelSchema).min(1) }).optional(),
});

export const alertSchema = releaseSchema.extend({
  /** The outcome by the route that `delivery` names. */
  state: alertStateSchema,
  /** Every route that it took. */
  deliveries: z.array(deliverySchema),
});

export type Span = z.infer<typeof spanSchema>;
export type Playable = z.infer<typeof playableSchema>;
export type SecondPerson = z.infer<typeof secondPersonSchema>;
export type Release = z.infer<typeof releaseSchema>;
export type Alert = z.infer<typeof alertSchema>;

export function describeSecondPerson(secondPerson: SecondPerson): string {
  switch (secondPerson.kind) {
    case 'not-needed':
      return 'Not needed';
    case 'approved':
      return `Approved by ${secondPerson.by.name}`;
    case 'alone':
      return `Sent without a second person: ${secondPerson.reason}`;
  }
}
