import { describeSomeLocations } from '@shared/geography/location';
import type { StateGeography } from '@shared/geography/state';
import { isTestEvent } from '@shared/same/event-codes';
import { areaWhere, type Accounted, type Fate, type Sent } from './account';
import { isGoingOut, isWithdrawn, wentOutWhole, type AlertState } from './life-cycle';

/** Where an alert still warns the public: nowhere for a test, a retraction or one that its sender stopped. */
export function areaWarned(alert: Accounted<Pick<Sent, 'draft' | 'state' | 'expiresAt'>>, now: Date): string[] {
  const warns = alert.account.says === 'warning' && !isTestEvent(alert.draft.event) && !isWithdrawn(alert.state);
  return warns && new Date(alert.expiresAt) > now ? areaWhere(alert, 'stands') : [];
}

export interface Status {
  /** `doubtful`: decoders may hold a header, but the public may not have heard it all. */
  kind: 'in-force' | 'doubtful' | 'notice' | 'superseded';
  words: string;
}

type Known = Accounted<Pick<Sent, 'draft' | 'state'>>;

const LATER: Record<Exclude<Fate['kind'], 'stands'>, { done: string; name: string }> = {
  false: { done: 'False, and corrected', name: 'correction' },
  ended: { done: 'Ended by an all clear', name: 'all clear' },
  updated: { done: 'Replaced by an update', name: 'update' },
  repeated: { done: 'Replaced by a repeat', name: 'repeat' },
};

const FELL_SHORT: Partial<Record<AlertState['status'], string>> = {
  aborted: 'Aborted: part may have aired',
  failed: 'Failed: part may have aired',
  unknown: 'Outcome unknown',
  lapsed: 'Never played, but was on the CAP feed',
};

function ownStatus({ draft, state, account }: Known): Status {
  const short = FELL_SHORT[state.status];
  if (short) return { kind: 'doubtful', words: short };
  if (isTestEvent(draft.event)) return { kind: 'notice', words: 'A test' };
  if (account.says === 'warning') return { kind: 'in-force', words: isGoingOut(state) ? 'Going out' : 'In force' };
  return { kind: 'notice', words: draft.follows?.kind === 'all-clear' ? 'An all clear' : 'A correction' };
}

function statusUnder(alert: Known, { kind, by }: Fate): Status {
  if (kind === 'stands' || !by) return ownStatus(alert);
  const { done, name } = LATER[kind];
  if (wentOutWhole(by.state)) return { kind: 'superseded', words: done };
  return isGoingOut(by.state)
    ? { kind: ownStatus(alert).kind, words: `Its ${name} is going out` }
    : { kind: 'doubtful', words: `Its ${name} may not have aired` };
}

/** How an alert stands in each part of its area. */
export function statusByPlace(alert: Known): (Status & Pick<Fate, 'locations' | 'by'>)[] {
  return alert.account.fates.map((fate) => ({ ...statusUnder(alert, fate), locations: fate.locations, by: fate.by }));
}

/** The most pressing first. */
export const STATUS_KINDS: readonly Status['kind'][] = ['in-force', 'doubtful', 'notice', 'superseded'];

/** How an alert stands where that matters most. Of its follow-ups, the latest speaks for the rest. */
export function statusOf(alert: Known): Status {
  const parts = statusByPlace(alert);
  const pressing = STATUS_KINDS.find((kind) => parts.some((part) => part.kind === kind));
  const { kind, words } = parts.findLast((part) => part.kind === pressing) ?? ownStatus(alert);
  const inPart = words === 'In force' && parts.length > 1;
  return { kind, words: inPart ? 'In force in part of its area' : words };
}

/** What follow-ups have made of an alert: a line for each, with its places where that is not all of them. */
export function describeAftermath(alert: Known, geography: StateGeography): string[] {
  const parts = statusByPlace(alert);
  return parts
    .filter(({ by }) => by)
    .map(({ words, locations }) =>
      parts.length > 1 ? `${words}: ${describeSomeLocations(geography, locations)}` : words,
    );
}
