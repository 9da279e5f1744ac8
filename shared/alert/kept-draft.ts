import { z } from 'zod';
import { draftSchema, type Draft, type Mode, type Sender } from './draft';
import { phoneTexts } from './phone';

const DEFAULT_PERIOD_MINUTES = 60;

const anyText = z.string().optional();

/** A draft that is still being written. Whatever was typed is kept, even where it is too long to send. */
export const keptDraftSchema = draftSchema.extend({
  message: anyText,
  spanishMessage: anyText,
  stationId: anyText,
  phone: z.record(z.string(), anyText).optional(),
});

export function newDraft(mode: Mode, changes: Partial<Draft> & Sender): Draft {
  const blank = { event: '', locations: [], durationMinutes: DEFAULT_PERIOD_MINUTES, message: '', attested: [] };
  return { ...blank, ...changes, id: crypto.randomUUID(), mode, issuedAt: undefined, voiceSeconds: undefined };
}

export function isUntouched(draft: Draft): boolean {
  const texts = [draft.message, draft.spanishMessage, ...Object.values(phoneTexts(draft))];
  return draft.event === '' && draft.locations.length === 0 && texts.every((text) => !text?.trim());
}
