import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import * as PlainYearMonth from 'temporal-polyfill/fns/PlainYearMonth';
import type { Sender } from '@shared/alert/draft';
import type { Citation } from '@shared/plans/cite';
import type { Plan } from '@shared/plans/plan';
import { senderStanding } from '@shared/plans/standing';
import type { Turn } from './schedule';
import { monthlyScript, plainTestScript, scriptFor, withBlanks } from './script';
import { isTurnOf } from './turn';
import { isWindowDay, localDate, monthlyTurn, spansOn, sunsetOn, type Span, type Sunset } from './window';

const MONTHS_AHEAD = 12;

export interface TestDay {
  /** "2027-01-12", in the county's own time zone. */
  date: string;
  spans: Span[];
  sunset: Sunset;
}

export interface MonthlyTest {
  /** "2027-01". */
  month: string;
  turn: Turn;
  citation: Citation;
  /** The days on which it may be sent. */
  days: TestDay[];
  /** From the first moment to the last. Nothing where polar day leaves no night to test in. */
  window: Span | undefined;
  /** True where this agency is among the month's originators. */
  ours: boolean;
  script: string;
}

function scriptOf(plan: Plan, sender: Sender, turn: Turn, ours: boolean): string {
  const script = ours ? monthlyScript(plan, sender) : scriptFor(plan, turn.originators[0] ?? '');
  return script ? withBlanks(script.text) : plainTestScript('monthly');
}

export function monthlyTest(plan: Plan, sender: Sender, dayInMonth: PlainDate.Record): MonthlyTest {
  const { turn, citation } = monthlyTurn(plan, dayInMonth.month);
  const days = Array.from({ length: PlainDate.daysInMonth(dayInMonth) }, (_, index) =>
    PlainDate.withDayOfMonth(dayInMonth, index + 1),
  )
    .filter((day) => isWindowDay(turn, day))
    .map((day) => ({
      date: PlainDate.toBasicString(day),
      spans: spansOn(plan, sender, turn, day),
      sunset: sunsetOn(plan, sender, day),
    }));
  const spans = days.flatMap((day) => day.spans);
  const [first, last] = [spans.at(0), spans.at(-1)];
  const ours = isTurnOf(plan, turn, sender) && senderStanding(plan, sender, 'RMT').kind === 'allowed';
  return {
    month: PlainYearMonth.toBasicString(PlainDate.toPlainYearMonth(dayInMonth)),
    turn,
    citation,
    days,
    window: first && last && { start: first.start, end: last.end },
    ours,
    script: scriptOf(plan, sender, turn, ours),
  };
}

/** The next twelve. This month's counts until its window has closed. */
export function nextMonthlyTests(plan: Plan, sender: Sender, now: Date): MonthlyTest[] {
  const today = localDate(plan, sender, now);
  return Array.from({ length: MONTHS_AHEAD + 1 }, (_, months) =>
    monthlyTest(plan, sender, PlainDate.addMonths(today, months)),
  )
    .filter(({ window }) => !window || window.end > now)
    .slice(0, MONTHS_AHEAD);
}
