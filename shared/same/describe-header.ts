import { listAll } from '@shared/text/words';
import { eventName } from './event-codes';
import { periodMinutes, type HeaderParts } from './header';

const SUBJECTS: Record<string, string> = {
  CIV: 'A civil authority',
  EAS: 'A broadcast station or cable system',
  PEP: 'The Primary Entry Point system',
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
}

/** The sentence of a TV crawl: originator, event, locations and valid period (47 CFR 11.51(d)). */
export function describeHeader(parts: HeaderParts, { placeName, now, timeZone }: Reader): string {
  const event = eventName(parts.event);
  const from = issueTime(parts.issued, now);
  const until = new Date(from.getTime() + periodMinutes(parts.period) * 60_000);
  return (
    `${SUBJECTS[parts.originator] ?? `Originator ${parts.originator}`} has issued ` +
    `${/^[AEIOU]/.test(event) ? 'an' : 'a'} ${event} for ${listAll(parts.locations.map(placeName))}, ` +
    `from ${describeTime(from, timeZone)} until ${describeTime(until, timeZone)}.`
  );
}
