import { eventName } from '@shared/same/event-codes';

export function byName(codes: readonly string[]): string[] {
  return codes.toSorted((a, b) => eventName(a).localeCompare(eventName(b)));
}
