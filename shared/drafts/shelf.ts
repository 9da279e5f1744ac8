import { z } from 'zod';
import { keptDraftSchema } from '@shared/alert/kept-draft';

export const MAX_SHELVED_DRAFTS = 24;

/** One person's drafts in one mode, as the server keeps them for her devices. */
export const shelfSchema = z.object({
  /** Counts the times that it was saved. */
  revision: z.int32().nonnegative(),
  drafts: z.array(keptDraftSchema).max(MAX_SHELVED_DRAFTS),
  /** The one that she was writing. The others are set aside. */
  inHand: z.uuid().optional(),
});

export type Shelf = z.infer<typeof shelfSchema>;

export const EMPTY_SHELF: Shelf = { revision: 0, drafts: [] };

/** A draft as it was when it went out, as an alert or a request. */
export const sentDraftSchema = z.object({
  id: z.uuid(),
  content: z.string(),
  /** Whether this sign-in sent it. */
  here: z.boolean(),
});

export type SentDraft = z.infer<typeof sentDraftSchema>;
