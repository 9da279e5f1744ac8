import { z } from 'zod';
import { nameSchema } from '@shared/accounts/agency';
import { alertSchema } from '@shared/alert/alert';
import { draftSchema } from '@shared/alert/draft';

export const noteSchema = z.string().trim().max(500, 'Keep this to 500 characters.');
export const reasonSchema = noteSchema.min(1, 'Give a reason.');

export const phoneSchema = z
  .string()
  .trim()
  .max(40, 'Keep the number to 40 characters.')
  .refine((text) => text.replace(/\D/g, '').length >= 7, 'Enter a phone number, with its area code.');

/** Whom a request goes to. `agencyId` is missing where that agency does not use this studio. */
export const takerSchema = z.object({
  authority: z.string(),
  agencyId: z.string().optional(),
  name: z.string(),
  phone: z.string().optional(),
});

const callOutcomeSchema = z.enum(['agreed', 'sent', 'declined', 'unanswered'], 'Choose what came of it.');

/** A call that the requester has made. */
export const callSchema = z
  .object({
    outcome: callOutcomeSchema,
    takenBy: z.string().trim().max(100, 'Keep the name to 100 characters.').default(''),
    note: noteSchema.default(''),
  })
  .refine(({ outcome, takenBy }) => outcome === 'unanswered' || takenBy !== '', {
    path: ['takenBy'],
    error: 'Name who took the call.',
  });

const stepSchema = z.object({
  kind: z.enum(['made', 'opened', 'taken', 'revised', 'sent', 'declined', 'withdrawn', 'reported-false', 'phoned']),
  at: z.iso.datetime(),
  by: z.object({ id: z.string(), name: z.string() }),
  note: z.string().optional(),
  outcome: callOutcomeSchema.optional(),
});

export const storedRequestSchema = z.object({
  id: z.uuid(),
  /** As it was asked for. Its mode, plan, authority and county are the request's own. */
  draft: draftSchema,
  /** `agencyId` is missing where the request came by phone. */
  from: z.object({ agencyId: z.string().optional(), agency: nameSchema, person: nameSchema, phone: z.string() }),
  to: takerSchema,
  /** What is happening, for the duty officer. It is not broadcast. */
  reason: z.string(),
  /** `unchecked` where the plan asks for one and the taker has loaded no list. */
  codeword: z.enum(['not-needed', 'accepted', 'unchecked', 'practice']),
  madeAt: z.iso.datetime(),
  /** `phoned` where an agency that does not use this studio has given its last word by phone. */
  status: z.enum(['waiting', 'opened', 'taken', 'sent', 'declined', 'withdrawn', 'phoned']),
  steps: z.array(stepSchema),
  /** The duty officer's version, as she last reviewed or sent it. */
  answer: draftSchema.optional(),
  alertId: z.uuid().optional(),
});

export const requestSchema = storedRequestSchema.extend({
  /** Whether someone who could send it has the studio open. */
  attended: z.boolean(),
  alert: alertSchema
    .pick({ id: true, headers: true, issuedAt: true, expiresAt: true, state: true, deliveries: true })
    .optional(),
  /** Whether a correction of that alert has gone out. */
  corrected: z.boolean(),
});

export type Call = z.infer<typeof callSchema>;
export type Taker = z.infer<typeof takerSchema>;
export type Step = z.infer<typeof stepSchema>;
export type StoredRequest = z.infer<typeof storedRequestSchema>;
export type AlertRequest = z.infer<typeof requestSchema>;
