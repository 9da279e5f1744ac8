import { getTimes } from 'suncalc';
// The functions are a third of the size of the classes, and the composer waits for this file.
import * as Instant from 'temporal-polyfill/fns/Instant';
import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import * as PlainTime from 'temporal-polyfill/fns/PlainTime';
import * as ZonedDateTime from 'temporal-polyfill/fns/ZonedDateTime';
import type { Sender } from '@shared/alert/draft';
import { findCounty } from '@shared/geography/state';
import { senderTimeZone } from '@shared/plans/choices';
import { cite, federal, type Citation } from '@shared/plans/cite';
import { singledOutCounties } from '@shared/plans/matrix';
import type { Plan, PlanFile } from '@shared/plans/plan';
import { standingOf } from '@shared/plans/standing';
import { WEEKDAYS, type TestWindow, type Turn } from './schedule';

/** A county, or else the plan's seat. */
type Place = Pick<Sender, 'county'>;
type Day = PlainDate.Record;

export interface Span {
  start: Date;
  end: Date;
}

/** On a day without a sunset, `at` is when the day's hours give way to the night's. */
export interface Sunset {
  sun: 'sets' | 'stays-up' | 'stays-down';
  at: Date;
}

const ORDINALS = ['first', 'second', 'third', 'fourth'];

export function localDate(plan: Plan, place: Place, time: Date): Day {
  const instant = Instant.fromEpochMilliseconds(time.getTime());
  return ZonedDateTime.toPlainDate(Instant.toZonedDateTimeISO(instant, senderTimeZone(plan, place)));
}

export function localTime(plan: Plan, place: Place, day: Day, clock = '00:00'): Date {
  const when = { timeZone: senderTimeZone(plan, place), plainTime: PlainTime.fromString(clock) };
  return new Date(PlainDate.toZonedDateTime(day, when).epochMilliseconds);
}

export function sunsetOn(plan: Plan, place: Place, day: Day): Sunset {
  const county = findCounty(plan.geography, place.county ?? '') ?? findCounty(plan.geography, plan.seat);
  if (!county) throw new Error(`The seat of plan ${plan.id} is not one of its counties.`);
  const times = getTimes(localTime(plan, place, day, '12:00'), ...county.centre);
  if (times.sunset) return { sun: 'sets', at: times.sunset };
  // The last sunsets before a polar night close in on noon, and the last before a polar day on midnight.
  return times.alwaysUp
    ? { sun: 'stays-up', at: localTime(plan, place, PlainDate.addDays(day, 1)) }
    : { sun: 'stays-down', at: times.solarNoon };
}

/** The plan's turn for a month from 1 to 12, or the federal hours where it has no calendar. */
export function monthlyTurn(plan: PlanFile, month: number): { turn: Turn; citation: Citation } {
  const { monthly } = plan.tests;
  const turn = monthly?.turns.find(({ months }) => months.includes(month));
  if (monthly && turn) return { turn, citation: cite(plan, monthly.section, 'tests') };
  const senders = plan.authorities.filter((who) =>
    [undefined, ...singledOutCounties(who)].some(
      (county) => standingOf(plan, who, { event: 'RMT', county }).kind === 'allowed',
    ),
  );
  const hours = month % 2 === 1 ? { from: '08:30', until: 'sunset' } : { from: 'sunset', until: '08:30' };
  return {
    turn: {
      months: [1, 3, 5, 7, 9, 11].map((odd) => odd + 1 - (month % 2)),
      originators: senders.map(({ id }) => id),
      ...hours,
    },
    citation: federal('11.61(a)(1)'),
  };
}

export function sundayOf(day: Day): Day {
  return PlainDate.subtractDays(day, PlainDate.dayOfWeek(day) % 7);
}

export function isWindowDay({ week, weekday, nth }: TestWindow, day: Day): boolean {
  const sunday = sundayOf(day);
  if (week && (sunday.month !== day.month || sunday.day > 7)) return false;
  if (weekday && WEEKDAYS[PlainDate.dayOfWeek(day) % 7] !== weekday) return false;
  return nth === undefined || Math.ceil(day.day / 7) === nth;
}

/** The window's hours on one calendar day. A night gives two: until morning, and from evening. */
export function spansOn(plan: Plan, place: Place, window: TestWindow, day: Day): Span[] {
  const at = (clock: string): Date =>
    clock === 'sunset' ? sunsetOn(plan, place, day).at : localTime(plan, place, day, clock);
  const [start, end] = [at(window.from), at(window.until)];
  if (start < end) return [{ start, end }];
  const night = [
    { start: localTime(plan, place, day), end },
    { start, end: localTime(plan, place, PlainDate.addDays(day, 1)) },
  ];
  // In a northern summer the sun sets after midnight, which delays the start of the next day's morning hours.
  const lastSunset = window.from === 'sunset' ? sunsetOn(plan, place, PlainDate.subtractDays(day, 1)).at : undefined;
  return night
    .map((span) => (lastSunset && lastSunset > span.start ? { ...span, start: lastSunset } : span))
    .filter((span) => span.start < span.end);
}

export function isInWindow(plan: Plan, place: Place, window: TestWindow, time: Date): boolean {
  const day = localDate(plan, place, time);
  const spans = isWindowDay(window, day) ? spansOn(plan, place, window, day) : [];
  return spans.some(({ start, end }) => start <= time && time <= end);
}

/** True where the plan ties the monthly test to this Sunday-to-Saturday week. */
export function skipsWeeklyTest(plan: Plan, day: Day): boolean {
  const week = WEEKDAYS.map((_, days) => PlainDate.addDays(sundayOf(day), days));
  return week.some((each) => {
    const { turn } = monthlyTurn(plan, each.month);
    return (turn.week !== undefined || turn.nth !== undefined) && isWindowDay(turn, each);
  });
}

export function monthName(month: number): string {
  return new Date(Date.UTC(2000, month - 1)).toLocaleString('en-US', { month: 'long', timeZone: 'UTC' });
}

function describeClock(clock: string): string {
  if (clock === 'sunset') return clock;
  const hour = Number(clock.slice(0, 2));
  return `${hour % 12 || 12}${clock.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`;
}

/** "on the third Wednesday, between 11:45 AM and 12:15 PM". */
export function describeWindow({ week, weekday, nth, from, until }: TestWindow): string {
  const parts = [
    weekday && (nth === undefined ? `on a ${weekday}` : `on the ${ORDINALS[nth - 1] ?? ''} ${weekday}`),
    week && 'in the first full Sunday-to-Saturday week',
    (from !== '00:00' || until !== '23:59') && `between ${describeClock(from)} and ${describeClock(until)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'at any time';
}
