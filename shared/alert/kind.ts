import { eventName } from '@shared/same/event-codes';
import type { Draft, FollowUpKind } from './draft';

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
export function describeAlertKind({ event, follows }: Pick<Draft, 'event' | 'follows'>): string {
  return follows ? `${RELATIONS[follows.kind]} the ${eventName(event)}` : eventName(event);
}
