import { getISO } from 'temporal-polyfill/fns/Calendar';
import * as Instant from 'temporal-polyfill/fns/Instant';
import * as Now from 'temporal-polyfill/fns/Now';
import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import * as ZonedDateTime from 'temporal-polyfill/fns/ZonedDateTime';

/** What a date field holds. Nothing while it is empty, or so late that its end has a year which the server cannot read. */
export function dayIn(field: string): PlainDate.Record | undefined {
  return /^\d{4}-\d\d-\d\d$/.test(field) && field < '9999' ? PlainDate.fromString(field, getISO) : undefined;
}

/** The log's filter for these days and all between, as they fall in the zone in which its times are shown. */
export function daysFilter(
  first: PlainDate.Record | undefined,
  last: PlainDate.Record | undefined,
  timeZone = Now.timeZoneId(),
): { from: string | undefined; until: string | undefined } {
  const startOf = (day: PlainDate.Record | undefined): string | undefined =>
    day && Instant.toBasicString(ZonedDateTime.toInstant(PlainDate.toZonedDateTime(day, timeZone)));
  return { from: startOf(first), until: startOf(last && PlainDate.addDays(last, 1)) };
}
