import { z } from 'zod';
import { draftSchema, type Draft } from '@shared/alert/draft';

/** Whatever was typed is kept, even where it is too long to send. */
const anyText = z.string().optional();
const keptSchema = draftSchema.extend({
  message: anyText,
  spanishMessage: anyText,
  stationId: anyText,
  phone: z.record(z.string(), anyText).optional(),
});

/** The draft in hand, then those set aside, newest first. */
export function loadDrafts(key: string): Draft[] {
  try {
    return z.array(keptSchema).parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return [];
  }
}

export function keepDrafts(key: string, drafts: Draft[]): void {
  try {
    localStorage.setItem(key, JSON.stringify(drafts));
  } catch {
    // Storage that is full or forbidden must not stop an alert. The form still holds the draft.
  }
}
