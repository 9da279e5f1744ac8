import { z } from 'zod';
import { eventName, isTestEvent } from '@shared/same/event-codes';
import type { Alert } from './alert';
import { followUpKindSchema, type Draft, type FollowUpKind } from './draft';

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

/** A failed encoder withdraws nothing: that is when the CAP feed matters most. */
export function isWithdrawn({ state }: Alert): boolean {
  return state.status === 'aborted' || state.status === 'lapsed';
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

/** A county covers its ninths, and the state its counties. */
export function coversArea({ locations }: Draft, earlier: Draft): boolean {
  return earlier.locations.every((code) =>
    [code, `0${code.slice(1)}`, `0${code.slice(1, 3)}000`].some((wider) => locations.includes(wider)),
  );
}

const REACHES_THROUGH: Record<FollowUpKind, readonly FollowUpKind[]> = {
  repeat: [],
  update: ['repeat'],
  'all-clear': ['repeat', 'update'],
  correction: ['repeat', 'update'],
};

/**
 * What has followed an alert up, in the order of `history`. The board, the CAP feed and release all ask this, and differ
 * only in `counts`: how far a follow-up must have got. An alert and its repeats are one warning, and share one fate. A
 * retraction speaks of the emergency itself, so it reaches the updates too, whichever of them it was begun from.
 */
export function followUpsOf(alert: Alert, history: readonly Alert[], counts: (later: Alert) => boolean): FollowUp[] {
  function firstSaid(id: string, through: readonly FollowUpKind[]): string {
    const follows = history.find((each) => each.id === id)?.draft.follows;
    return follows && through.includes(follows.kind) ? firstSaid(follows.alertId, through) : id;
  }

  /** A retraction is said again by a correction of its correction. */
  function lastSaidAt({ id, issuedAt }: Alert): string {
    const corrections = history.filter((each) => each.draft.follows?.alertId === id && counts(each));
    return corrections.map(lastSaidAt).sort().at(-1) ?? issuedAt;
  }

  return history.flatMap((later) => {
    const { id, draft, issuedAt } = later;
    if (!draft.follows || !counts(later)) return [];
    const { alertId, kind } = draft.follows;
    const reach = REACHES_THROUGH[kind];
    if (firstSaid(alertId, reach) !== firstSaid(alert.id, reach)) return [];
    if (alertId !== alert.id && (retracts(kind) ? lastSaidAt(later) : issuedAt) < alert.issuedAt) return [];
    // An all clear that was itself corrected has ended nothing.
    if (retracts(kind) && followUpsOf(later, history, counts).some((next) => next.kind === 'correction')) return [];
    return { id, follows: alert.id, kind, issuedAt, wholeArea: coversArea(draft, alert.draft) };
  });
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
