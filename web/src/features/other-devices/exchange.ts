import { z } from 'zod';
import type { Draft, Mode, Sender } from '@shared/alert/draft';
import { isUntouched, keptDraftSchema, newDraft } from '@shared/alert/kept-draft';
import { getDrafts, saveDrafts } from '@shared/api/drafts';
import { contentOf } from '@shared/approvals/content';
import { draftNewsSchema, mergeDrafts, sameDrafts, type Desk } from '@shared/drafts/merge';
import { EMPTY_SHELF, MAX_SHELVED_DRAFTS, shelfSchema } from '@shared/drafts/shelf';
import { call, queryClient } from '@web/state/api';
import { loadDrafts, replaceDrafts } from '@web/state/draft-storage';
import { stored, type Stored } from '@web/state/stored';

const memorySchema = z.object({
  /** Its `inHand` is this device's own. */
  seen: shelfSchema.default(EMPTY_SHELF),
  offered: z.array(keptDraftSchema).optional(),
  /** `beside` is the draft that was in hand when it came, unless that was blank. */
  news: draftNewsSchema.extend({ beside: z.uuid().optional() }).optional(),
});

type Memory = Stored<z.infer<typeof memorySchema>>;

const memories = new Map<string, Memory>();

/** What this browser knows of the shelf, for the drafts that it keeps under `key`. */
export function memoryOf(key: string): Memory {
  const memory = memories.get(key) ?? stored(`${key}:shelf`, memorySchema);
  memories.set(key, memory);
  return memory;
}

function shelved(desk: readonly Draft[]): { drafts: Draft[]; inHand: string | undefined } {
  const drafts = desk.filter((draft) => !isUntouched(draft)).slice(0, MAX_SHELVED_DRAFTS);
  return { drafts, inHand: drafts[0] === desk[0] ? desk[0]?.id : undefined };
}

export function hasUnsavedChanges(key: string): boolean {
  const { seen } = memoryOf(key).read();
  const { drafts, inHand } = shelved(loadDrafts(key));
  return inHand !== seen.inHand || !sameDrafts(drafts, seen.drafts);
}

/** Reads the server's shelf, merges it into this browser's drafts, and saves whatever the shelf lacks. */
export async function exchangeDrafts(key: string, mode: Mode, sender: Sender): Promise<void> {
  const memory = memoryOf(key);
  const held = shelved(loadDrafts(key)).drafts.map(({ id }) => id);
  const { shelf, sent } = await call(getDrafts, { query: { mode, held: held.join() } });
  // The draft is not changed under anything that she has asked for and is waiting on, least of all its release.
  if (queryClient.isMutating()) return;

  // Read after the wait and written back with none, so that no keystroke falls between.
  const [first, ...aside] = loadDrafts(key);
  const before: Desk = [first ?? newDraft(mode, sender), ...aside];
  // A browser that has lost its drafts has not deleted them.
  const { seen, offered } = first ? memory.read() : memorySchema.parse({});
  const { desk, news } = mergeDrafts({ desk: before, seen, offered, shelf, sent });
  if (desk.map(contentOf).join() !== before.map(contentOf).join()) replaceDrafts(key, desk);

  const own = shelved(desk);
  const saves = !sameDrafts(own.drafts, shelf.drafts) || shelved(before).inHand !== seen.inHand;
  // News must not outlast the draft that it came beside, and be taken for that of the next emergency.
  const told = news ? { ...news, beside: own.inHand } : memory.read().news;
  memory.update({
    seen: { ...shelf, inHand: own.inHand },
    offered: saves ? own.drafts : undefined,
    news: told?.beside === own.inHand ? told : undefined,
  });
  if (!saves) return;
  const saved = { ...own, revision: shelf.revision + 1 };
  await call(saveDrafts, { query: { mode }, body: saved });
  memory.update({ seen: saved, offered: undefined });
}
