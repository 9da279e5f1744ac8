const DAY_MINUTES = 24 * 60;
export const MINUTE_MS = 60_000;
export const WEEKDAY_NAMES = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** Making a format takes far longer than using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** Gives "1/12/2027, 18:30 CST". */
function formatIn(timeZone: string): Intl.DateTimeFormat {
  const numeric = { year: 'numeric', month: 'numeric', day: 'numeric', hour: 'numeric', minute: 'numeric' } as const;
  const options = { timeZone, timeZoneName: 'short', hourCycle: 'h23', ...numeric } as const;
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', options);
  formats.set(timeZone, format);
  return format;
}

/** What a clock and calendar on the wall show, as the date whose UTC fields read the same. */
export function wallClock(time: Date, timeZone: string): Date {
  const [month = 1, day, year = 0, hour, minute] = formatIn(timeZone).format(time).match(/\d+/g)?.map(Number) ?? [];
  return new Date(Date.UTC(year, month - 1, day, hour, minute));
}

/** Days since 1970, of a wall clock. */
export function dayOf(wall: Date): number {
  return Math.floor(wall.getTime() / MINUTE_MS / DAY_MINUTES);
}

/** "CST". */
export function zoneName(time: Date, timeZone: string): string {
  return formatIn(timeZone).format(time).split(' ').at(-1) ?? '';
}

/** The time zone in which a time is told, and whether listeners need its name. */
export interface Clock {
  timeZone: string;
  named: boolean;
}

/** The end of a period as a listener would say it, to five minutes and never late: "6:30 PM today". */
export function describeEnd(from: Date, minutes: number, { timeZone, named }: Clock): string {
  const expiry = new Date(from.getTime() + minutes * MINUTE_MS);
  const end = wallClock(expiry, timeZone);
  const [hour, minute] = [end.getUTCHours(), end.getUTCMinutes() - (end.getUTCMinutes() % 5)];
  const days = dayOf(end) - dayOf(wallClock(from, timeZone));
  const clock = `${hour % 12 || 12}${minute > 0 ? `:${String(minute).padStart(2, '0')}` : ''} ${hour < 12 ? 'AM' : 'PM'}`;
  const day = days === 0 ? 'today' : WEEKDAY_NAMES[end.getUTCDay()];
  return [clock, ...(named ? [zoneName(expiry, timeZone)] : []), day].join(' ');
}
