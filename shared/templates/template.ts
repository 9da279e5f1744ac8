import { z } from 'zod';
import { nameSchema } from '@shared/accounts/agency';
import { draftSchema, type Draft } from '@shared/alert/draft';
import type { Finding } from '@shared/alert/finding';
import { check } from '@shared/plans/check';
import { criteriaFor } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { blanksIn, withoutBlanks } from '@shared/text/blanks';
import { reworded, textsIn } from './texts';

export const MAX_TEMPLATES = 200;
export const MAX_BLANKS = 12;

/** What a template keeps of a draft. Never an attestation or a recording: those belong to one incident. */
export const templateContentSchema = draftSchema
  .pick({
    event: true,
    locations: true,
    shapes: true,
    durationMinutes: true,
    message: true,
    spanishMessage: true,
    channels: true,
    phone: true,
  })
  .strip();

export const templateSchema = z.object({
  id: z.string(),
  name: nameSchema,
  plan: z.string(),
  mode: draftSchema.shape.mode,
  content: templateContentSchema,
});

export type Template = z.infer<typeof templateSchema>;

const FIELD_NAMES: Partial<Record<Finding['field'], string>> = {
  event: 'What is happening',
  authority: 'What is happening',
  locations: 'Counties',
  shapes: 'Drawn area',
  durationMinutes: 'How long',
  message: 'Message',
  spanishMessage: 'Message in Spanish',
  channels: 'Who gets it',
  phone: 'Phone text',
};

/** What would stop this draft even with its blanks filled and its counties chosen, each with its field's name. */
export function templateFaults(plan: Plan, draft: Draft, now: Date): string[] {
  const { message = '', spanishMessage = '' } = draft;
  const filled: Draft = {
    ...draft,
    ...reworded(draft, (text) => withoutBlanks(text).replaceAll('…', 'x')),
    spanishMessage: withoutBlanks(spanishMessage),
    attested: criteriaFor(plan, draft.event).map(({ id }) => id),
  };
  const faults = check(plan, filled, { now }).findings.flatMap(({ level, field, message, source }) => {
    const name = FIELD_NAMES[field];
    const leftOpen = field === 'locations' && draft.locations.length === 0;
    return level === 'error' && name && !leftOpen ? [`${name}: ${message} (${source})`] : [];
  });
  // A blank that has lost a bracket would not block release, and would be read out on air.
  if (/[[\]]/.test(withoutBlanks(`${message}\n${spanishMessage}`))) {
    faults.push('Message: Write each blank in capitals between a pair of brackets, like [PLACE].');
  }
  if (blanksIn(Object.values(textsIn(draft)).join('\n')).length > MAX_BLANKS)
    faults.push(`Message: Keep to ${MAX_BLANKS} blanks.`);
  return faults;
}
