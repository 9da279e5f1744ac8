import ical, { ICalEventTransparency, type ICalEventData } from 'ical-generator';
import { getISO } from 'temporal-polyfill/fns/Calendar';
import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import type { Sender } from '@shared/alert/draft';
import { senderTimeZone } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { nextMonthlyTests, type MonthlyTest } from './calendar';
import { whoseTurn } from './turn';
import { describeWindow } from './window';

type When = Pick<ICalEventData, 'start' | 'end' | 'allDay'>;

/** A test with one slot is an appointment, in UTC. Any other is a run of whole days, which have no time zone. */
function when({ days, window }: MonthlyTest): When | undefined {
  const [first, last] = [days.at(0), days.at(-1)];
  if (!first || !last) return undefined;
  if (window && days.length === 1 && first.spans.length === 1) return window;
  const dayAfter = PlainDate.toBasicString(PlainDate.addDays(PlainDate.fromString(last.date, getISO), 1));
  return { allDay: true, start: new Date(first.date), end: new Date(dayAfter) };
}

/** The next twelve monthly tests as iCalendar. A later export updates the same events. */
export function writeCalendarFile(plan: Plan, sender: Sender, now: Date): string {
  // The library does not escape a calendar's name, so nothing from a plan file goes into it.
  const calendar = ical({ name: `EAS monthly tests: ${plan.geography.name}`, prodId: '//EAS Studio//Tests//EN' });
  for (const test of nextMonthlyTests(plan, sender, now)) {
    const time = when(test);
    if (!time) continue;
    const { turn, citation } = test;
    const rule = `Send it ${describeWindow(turn)}, ${senderTimeZone(plan, sender)} time (${citation.source}).`;
    calendar.createEvent({
      ...time,
      id: `rmt-${test.month}-${plan.id}@eas-studio.invalid`,
      stamp: now,
      summary: `EAS monthly test: ${whoseTurn(plan, turn)}`,
      description: [rule, turn.note, `Script: ${test.script}`].filter(Boolean).join('\n\n'),
      transparency: ICalEventTransparency.TRANSPARENT,
    });
  }
  return `${calendar.toString().trimEnd()}\r\n`;
}
