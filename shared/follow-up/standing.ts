import { z } from 'zod';
import type { Alert } from '@shared/alert/alert';
import { followUpKindSchema, type Draft, type FollowUpKind } from '@shared/alert/draft';
import { eventName, isTestEvent } from '@shared/same/event-codes';

/** After this, an old alert no longer excuses its correction from the second person. */
const PROMPT_CORRECTION_MS = 3_600_000;

/** An alert that went out as a follow-up of another. */
export const followUpSchema = z.object({
  id: z.uuid(),
  follows: z.uuid(),
  kind: followUpKindSchema,
  issuedAt: z.iso.datetime(),
  /** False where it left out some of the earlier alert's area, in which that alert then still stands. */
  wholeArea: z.boolean(),
});

export type FollowUp = z.infer<typeof followUpSchema>;
type Released = Pick<Alert, 'id' | 'draft' | 'state' | 'expiresAt'>;

export function retracts(kind: FollowUpKind | undefined): boolean {
  return kind === 'correction' || kind === 'all-clear';
}

const RELATIONS: Record<FollowUpKind, string> = {
  update: 'Update of',
  repeat: 'Repeat of',
  'all-clear': 'All Clear for',
  correction: 'Correction of',
};

/** "Correction of the Civil Danger Warning". A follow-up has its alert's code, which alone would mislead. */
export function describeAlertKind({ event, follows }: Draft): string {
  return follows ? `${RELATIONS[follows.kind]} the ${eventName(event)}` : eventName(event);
}

export function coversArea(draft: Draft, earlier: Draft): boolean {
  return earlier.locations.every((code) => draft.locations.includes(code));
}

/** True for a correction that needs no second person: soon after the false alert, with its code and in its area. */
export function isPromptCorrection(draft: Draft, corrected: Released | undefined, now: Date): boolean {
  return (
    draft.follows?.kind === 'correction' &&
    corrected !== undefined &&
    corrected.draft.event === draft.event &&
    coversArea(draft, corrected.draft) &&
    coversArea(corrected.draft, draft) &&
    now.getTime() < Date.parse(corrected.expiresAt) + PROMPT_CORRECTION_MS
  );
}

const SUPERSEDED: Record<FollowUpKind, string> = {
  correction: 'False, and corrected',
  'all-clear': 'Ended by an all clear',
  update: 'Replaced by an update',
  repeat: 'Replaced by a repeat',
};

export interface BoardStanding {
  /** `doubtful`: decoders may hold its header, but the public may not have heard it all. */
  kind: 'stands' | 'doubtful' | 'superseded' | 'notice';
  words: string;
}

export function standingOnBoard({ id, draft, state }: Released, followUps: readonly FollowUp[]): BoardStanding {
  const later = followUps.filter(({ follows, wholeArea }) => follows === id && wholeArea);
  const last = later.find(({ kind }) => kind === 'correction') ?? later.at(-1);
  if (last) return { kind: 'superseded', words: SUPERSEDED[last.kind] };
  if (state.status === 'aborted') return { kind: 'doubtful', words: 'Aborted: part may have aired' };
  if (state.status === 'failed') return { kind: 'doubtful', words: 'Failed: part may have aired' };
  if (state.status === 'unknown') return { kind: 'doubtful', words: 'Outcome unknown' };
  if (isTestEvent(draft.event)) return { kind: 'notice', words: 'A test' };
  const kind = draft.follows?.kind;
  if (retracts(kind)) return { kind: 'notice', words: kind === 'correction' ? 'A correction' : 'An all clear' };
  return { kind: 'stands', words: state.status === 'released' || state.status === 'on-air' ? 'Going out' : 'In force' };
}
