import { issueTime } from '@shared/same/describe-header';
import { eventName } from '@shared/same/event-codes';
import { periodMinutes, splitHeader, type HeaderParts } from '@shared/same/header';
import { MINUTE_MS } from '@shared/text/clock';

const UP_TO_STATION_ID = /^(.+\+\d{4}-\d{7}-)([^-]{0,8})/;

/** A header's fields, also from equipment that does not pad its station id or leaves off the last dash. */
export function readHeard(header: string): HeaderParts | undefined {
  const [, start, stationId = ''] = UP_TO_STATION_ID.exec(header) ?? [];
  return splitHeader(header) ?? (start === undefined ? undefined : splitHeader(`${start}${stationId.padEnd(8)}-`));
}

export function stationOf(header: string): string {
  return readHeard(header)?.stationId.trim() || 'an unnamed station';
}

/** "Tornado Warning, from KRLX/NWS". */
export function nameHeard(header: string): string {
  const parts = readHeard(header);
  return parts ? `${eventName(parts.event)}, from ${stationOf(header)}` : 'A header that cannot be read';
}

/** What stays the same as an alert passes from station to station (47 CFR 11.33(a)(10)). */
export function identityOf(header: string): string {
  const parts = readHeard(header);
  return parts ? JSON.stringify({ ...parts, stationId: undefined }) : header;
}

/** An encoder whose clock is ahead must not keep its alert in force for longer than its period. */
export function expiryOf(header: string, heardAt: Date): Date {
  const parts = readHeard(header);
  if (!parts) return heardAt;
  const from = Math.min(issueTime(parts.issued, heardAt).getTime(), heardAt.getTime());
  return new Date(from + periodMinutes(parts.period) * MINUTE_MS);
}
