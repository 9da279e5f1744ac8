import { z } from 'zod';
import type { Draft, Mode } from '@shared/alert/draft';
import { keptDraftSchema } from '@shared/alert/kept-draft';
import { stored } from './stored';

/** Storage that is full or forbidden must not stop an alert. This tab goes on from memory. */
const unsaved = new Map<string, string>();

/** Changes in every tab when the drafts are replaced by something other than the composer that shows them. */
export const replacements = stored('drafts-replaced', z.object({ count: z.number().default(0) }));

export function draftsKey(personId: string, mode: Mode): string {
  return `drafts:${personId}:${mode}`;
}

/** The draft in hand, then those set aside, newest first. */
export function loadDrafts(key: string): Draft[] {
  try {
    return z.array(keptDraftSchema).parse(JSON.parse(unsaved.get(key) ?? localStorage.getItem(key) ?? ''));
  } catch {
    return [];
  }
}

export function keepDrafts(key: string, drafts: readonly Draft[]): void {
  const text = JSON.stringify(drafts);
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
}

export function replaceDrafts(key: string, drafts: readonly Draft[]): void {
  keepDrafts(key, drafts);
  replacements.update({ count: replacements.read().count + 1 });
}
