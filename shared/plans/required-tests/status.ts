import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import type { Draft, Sender } from '@shared/alert/draft';
import { eventDefaults } from '@shared/plans/choices';
import type { Plan } from '@shared/plans/plan';
import { findAuthority, senderStanding } from '@shared/plans/standing';
import { monthlyTest } from './calendar';
import { WEEKDAYS } from './schedule';
import { isWindowDay, localDate, localTime, skipsWeeklyTest, spansOn, sundayOf, type Span } from './window';

/** Where the plan fixes no period. Stations have an hour to relay the monthly test, so it must last that long. */
const TEST_PERIOD_MINUTES = { RWT: 15, RMT: 60 };

/** A live test that the log shows to have gone out. */
interface SentTest {
  event: string;
  issuedAt: string;
  locations: string[];
}

export type TestStatus =
  | { status: 'done'; at: Date }
  | { status: 'upcoming' | 'due' | 'missed'; window: Span }
  /** It was due before the agency's log began, so nobody here knows. */
  | { status: 'unrecorded' }
  /** The agency does not send this test, or it is another's turn. */
  | { status: 'not-ours' }
  /** The monthly test takes the weekly one's place. */
  | { status: 'replaced' };

export interface Ledger {
  plan: Plan;
  sender: Sender;
  sent: readonly SentTest[];
  /** When the agency's log began. */
  since?: string;
  now: Date;
}

function days({ plan, sender }: Ledger, first: PlainDate.Record, count: number): Span {
  return { start: localTime(plan, sender, first), end: localTime(plan, sender, PlainDate.addDays(first, count)) };
}

function sentIn({ sent }: Ledger, event: string, { start, end }: Span): Date | undefined {
  const times = sent.filter((test) => test.event === event).map((test) => new Date(test.issuedAt));
  return times.find((time) => start <= time && time < end);
}

function owed(window: Span, { now, since }: Ledger): TestStatus {
  if (since !== undefined && window.end < new Date(since)) return { status: 'unrecorded' };
  if (now < window.start) return { status: 'upcoming', window };
  return { status: now > window.end ? 'missed' : 'due', window };
}

/** The Sunday-to-Saturday week that holds `now`, or one before it. */
export function weeklyStatus(ledger: Ledger, weeksAgo = 0): TestStatus {
  const { plan, sender, now } = ledger;
  if (senderStanding(plan, sender, 'RWT').kind !== 'allowed') return { status: 'not-ours' };
  const sunday = PlainDate.subtractWeeks(sundayOf(localDate(plan, sender, now)), weeksAgo);
  const week = days(ledger, sunday, WEEKDAYS.length);
  const at = sentIn(ledger, 'RWT', week);
  if (at) return { status: 'done', at };
  if (skipsWeeklyTest(plan, sunday) || sentIn(ledger, 'RMT', week)) return { status: 'replaced' };

  const rule = findAuthority(plan, sender.authority)?.weeklyTest?.window;
  if (!rule) return owed(week, ledger);
  const spans = WEEKDAYS.map((_, offset) => PlainDate.addDays(sunday, offset))
    .filter((day) => isWindowDay(rule, day))
    .flatMap((day) => spansOn(plan, sender, rule, day));
  return owed({ start: spans.at(0)?.start ?? week.start, end: spans.at(-1)?.end ?? week.end }, ledger);
}

/** The calendar month that holds `now`. A test sent outside its window still counts as done. */
export function monthlyStatus(ledger: Ledger): TestStatus {
  const { plan, sender, now } = ledger;
  const first = PlainDate.withDayOfMonth(localDate(plan, sender, now), 1);
  const month = days(ledger, first, PlainDate.daysInMonth(first));
  const at = sentIn(ledger, 'RMT', month);
  if (at) return { status: 'done', at };
  const test = monthlyTest(plan, sender, first);
  return test.ours ? owed(test.window ?? month, ledger) : { status: 'not-ours' };
}

/** A test ready to review. Where the plan does not say which counties, it goes where the last one went. */
export function testDraft({ plan, sender, sent }: Ledger, event: 'RWT' | 'RMT'): Omit<Draft, 'mode'> {
  return {
    ...sender,
    event,
    durationMinutes: TEST_PERIOD_MINUTES[event],
    locations: sent.find((test) => test.event === event)?.locations ?? [],
    message: '',
    attested: [],
    ...eventDefaults(plan, sender, event),
  };
}
