import { Temporal } from 'temporal-polyfill';

/** What a date field holds. Nothing while it is empty, or so late that its end has a year which the server cannot read. */
export function dayIn(field: string): Temporal.PlainDate | undefined {
  return /^\d{4}-\d\d-\d\d$/.test(field) && field < '9999' ? Temporal.PlainDate.from(field) : undefined;
}

/** The log's filter for these days and all between, as they fall in the zone in which its times are shown. */
export function daysFilter(
  first: Temporal.PlainDate | undefined,
  last: Temporal.PlainDate | undefined,
  timeZone = Temporal.Now.timeZoneId(),
): { from: string | undefined; until: string | undefined } {
  const startOf = (day: Temporal.PlainDate | undefined): string | undefined =>
    day?.toZonedDateTime(timeZone).toInstant().toString();
  return { from: startOf(first), until: startOf(last?.add({ days: 1 })) };
}
