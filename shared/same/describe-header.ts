import { listAll } from '@shared/text/words';
import { findEvent } from './event-codes';
import { periodMinutes, type HeaderParts } from './header';
import { describeMarineArea } from './marine-areas';

const SUBJECTS: Record<string, string> = {
  CIV: 'A civil authority',
  EAS: 'A broadcast station or cable system',
  PEP: 'The United States Government',
  WXR: 'The National Weather Service',
};

/** A header names no year, so this takes the one that puts the issue time nearest to `near`. */
export function issueTime(issued: string, near: Date): Date {
  const [day, hour, minute] = [issued.slice(0, 3), issued.slice(3, 5), issued.slice(5)].map(Number);
  const distance = (time: Date): number => Math.abs(time.getTime() - near.getTime());
  return [-1, 0, 1]
    .map((years) => new Date(Date.UTC(near.getUTCFullYear() + years, 0, day, hour, minute)))
    .reduce((best, time) => (distance(time) < distance(best) ? time : best));
}

/** Making a format takes far longer than using one, and the composer words a header at every keystroke. */
const timeFormats = new Map<string | undefined, Intl.DateTimeFormat>();

/** "Jan 12, 10:30 AM EST". */
export function describeTime(time: Date, timeZone: string | undefined): string {
  const format =
    timeFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      month: 'short',
      day: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
      timeZoneName: 'short',
    });
  timeFormats.set(timeZone, format);
  return Number.isNaN(time.getTime()) ? 'an unknown time' : format.format(time);
}

interface Reader {
  placeName: (location: string) => string;
  now: Date;
  timeZone: string | undefined;
  /** What the sender calls the event and the area, for codes that have no exact name here. */
  ownNames?: { event?: string; area?: string };
}

function describeArea(locations: readonly string[], { placeName, ownNames }: Reader): string {
  const named = new Set(locations.map((code) => describeMarineArea(code) ?? placeName(code)));
  const own = ownNames?.area;
  if (!own || locations.every((code) => placeName(code) !== code)) return listAll([...named]);
  const known = [...named].filter((name) => !locations.includes(name));
  return known.length > 0 ? `${listAll(known)} (${own})` : own;
}

/** The sentence of a TV crawl: originator, event, locations and valid period (47 CFR 11.51(d)). */
export function describeHeader(parts: HeaderParts, reader: Reader): string {
  const { now, timeZone, ownNames } = reader;
  const event = findEvent(parts.event)?.name ?? (ownNames?.event || `alert coded ${parts.event}`);
  const from = issueTime(parts.issued, now);
  const until = new Date(from.getTime() + periodMinutes(parts.period) * 60_000);
  return (
    `${SUBJECTS[parts.originator] ?? `Originator ${parts.originator}`} has issued ` +
    `${/^[aeiou]/i.test(event) ? 'an' : 'a'} ${event} for ${describeArea(parts.locations, reader)}, ` +
    `from ${describeTime(from, timeZone)} until ${describeTime(until, timeZone)}.`
  );
}
