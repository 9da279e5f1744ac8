import { z } from 'zod';
import { senderOf } from '@shared/accounts/agency';
import type { Draft } from '@shared/alert/draft';
import { isUntouched, newDraft } from '@shared/alert/kept-draft';
import { contentOf } from '@shared/approvals/content';
import { EMPTY_SHELF, type SentDraft, type Shelf } from './shelf';

/** What she must be told of a merge. `other` names a draft that was set aside for her. */
export const draftNewsSchema = z.object({
  kind: z.enum(['sent', 'changed-twice', 'arrived']),
  other: z.uuid().optional(),
});

export type DraftNews = z.infer<typeof draftNewsSchema>;

/** The draft in hand, then those set aside. */
export type Desk = [Draft, ...Draft[]];

interface Sides {
  desk: Desk;
  /** The shelf as this device last saw it. */
  seen: Shelf;
  /** What this device last tried to save, if no answer came. */
  offered?: readonly Draft[] | undefined;
  shelf: Shelf;
  sent: readonly SentDraft[];
}

const byId = (drafts: readonly Draft[], id: string | undefined): Draft | undefined =>
  drafts.find((draft) => draft.id === id);
const same = (a: Draft | undefined, b: Draft | undefined): boolean => (a && contentOf(a)) === (b && contentOf(b));
const copyOf = (draft: Draft): Draft => ({ ...draft, id: crypto.randomUUID() });

export function sameDrafts(a: readonly Draft[], b: readonly Draft[]): boolean {
  return a.length === b.length && a.every((draft) => same(draft, byId(b, draft.id)));
}

/** What this device and the shelf last agreed on. A database that was restored has forgotten it, and deleted nothing. */
function commonGround({ seen, offered, shelf }: Sides): Shelf {
  if (offered && sameDrafts(offered, shelf.drafts)) return shelf;
  const wasRewound =
    shelf.revision < seen.revision || (shelf.revision === seen.revision && !sameDrafts(shelf.drafts, seen.drafts));
  return wasRewound ? EMPTY_SHELF : seen;
}

/**
 * Brings a device's drafts together with the shelf's, by three rules. A change on one side is taken, and where both
 * changed both are kept. What has been sent is dropped, and any other version of it is set aside as a new draft. A
 * draft in hand never gives way to another draft, unless it is blank.
 */
export function mergeDrafts(sides: Sides): { desk: Desk; news: DraftNews | undefined } {
  const { desk, shelf } = sides;
  const [held] = desk;
  const base = commonGround(sides).drafts;
  // The page that sends a draft puts it away itself, or keeps it for the channels that it did not reach.
  const sent = sides.sent.filter(({ id, here }) => !(here && id === held.id));
  const wasSent = (draft: Draft): boolean => sent.some(({ id }) => id === draft.id);
  const isLeft = (draft: Draft): boolean =>
    !isUntouched(draft) && !sent.some(({ content }) => content === contentOf(draft));
  const [ours, theirs] = [desk.filter(isLeft), shelf.drafts.filter(isLeft)];

  let inHand = isUntouched(held) ? held : undefined;
  let news: DraftNews | undefined = wasSent(held) && !inHand ? { kind: 'sent' } : undefined;
  const kept: Draft[] = [];
  const arrived: Draft[] = [];

  for (const id of new Set([...ours, ...theirs].map((draft) => draft.id))) {
    const [our, their, before] = [byId(ours, id), byId(theirs, id), byId(base, id)];
    const agreed = same(our, their) || same(their, before);
    const both = !agreed && !same(our, before) && our && their;
    const chosen = agreed ? our : same(our, before) ? their : (our ?? their);
    if (!chosen) continue;

    if (both) arrived.push(wasSent(their) ? copyOf(their) : their);
    // Of two versions, the shelf's keeps the id, so that nothing changes under the hand of whoever wrote it.
    const version = both || wasSent(chosen) ? copyOf(chosen) : chosen;
    if (id === held.id && !wasSent(held)) {
      inHand = version;
      if (both) news = { kind: 'changed-twice', other: id };
    } else if (id === held.id) {
      arrived.push(version);
      news = { kind: 'sent', other: version.id };
    } else (chosen === our ? kept : arrived).push(version);
  }

  const followed = byId(arrived, shelf.inHand);
  if (followed && (!inHand || isUntouched(inHand))) inHand = followed;
  else if (followed && !byId(ours, followed.id)) news ??= { kind: 'arrived', other: followed.id };
  inHand ??= newDraft(held.mode, senderOf(held));
  return { desk: [inHand, ...arrived.filter((draft) => draft !== inHand), ...kept], news };
}
