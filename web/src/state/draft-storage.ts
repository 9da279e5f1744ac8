import { z } from 'zod';
import { draftSchema, type Draft } from '@shared/alert/draft';

/** Whatever was typed is kept, even where it is too long to send. */
const anyText = z.string().optional();
const keptSchema = draftSchema.extend({ message: anyText, spanishMessage: anyText, stationId: anyText });

export function loadDraft(key: string): Draft | undefined {
  try {
    return keptSchema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

export function keepDraft(key: string, draft: Draft | undefined): void {
  try {
    if (draft) localStorage.setItem(key, JSON.stringify(draft));
    else localStorage.removeItem(key);
  } catch {
    // Storage that is full or forbidden must not stop an alert. The form still holds the draft.
  }
}
