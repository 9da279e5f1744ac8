import { areaWhere, onChannels } from '@shared/alert/account';
import { overlap } from '@shared/alert/area';
import { isForStationsAlone } from '@shared/alert/channel';
import { stateOn } from '@shared/alert/channel-state';
import type { Finding } from '@shared/alert/finding';
import { shortfallOn } from '@shared/alert/in-force';
import { fixedPeriod, senderTimeZone } from '@shared/plans/choices';
import { cite, error, federal, warning } from '@shared/plans/cite';
import { isTurnOf, whoseTurn } from '@shared/plans/required-tests/turn';
import {
  describeWindow,
  isInWindow,
  localDate,
  monthlyTurn,
  skipsWeeklyTest,
} from '@shared/plans/required-tests/window';
import { describeTime } from '@shared/same/describe-header';
import { eventName } from '@shared/same/event-codes';
import { describePeriod, isValidPeriod, roundUpPeriod, WIDELY_DECODED_PERIOD_MINUTES } from '@shared/same/period';
import type { Case } from './rule';

export function* periodFitsAHeader({ draft: { durationMinutes } }: Case): Iterable<Finding> {
  if (isValidPeriod(durationMinutes)) return;
  const nearest = describePeriod(roundUpPeriod(durationMinutes || 0));
  const message = `A period goes by quarter hours to one hour, then by half hours. Use ${nearest}.`;
  yield error('durationMinutes', message, federal('11.31(c)'));
}

export function* periodIsValid(subject: Case): Iterable<Finding> {
  const { plan, draft } = subject;
  const minutes = draft.durationMinutes;
  const fixed = fixedPeriod(plan, draft.event);
  if (plan.tests.periods && fixed !== undefined && minutes !== fixed) {
    const message = `The plan fixes the period of this test. Set it to ${describePeriod(fixed)}.`;
    yield error('durationMinutes', message, cite(plan, plan.tests.periods.section, 'tests'));
  } else if (!isValidPeriod(minutes)) {
    yield* periodFitsAHeader(subject);
  } else if (minutes > WIDELY_DECODED_PERIOD_MINUTES) {
    const message = 'Older receivers know no period over 6 hours. Consider a shorter one, and a repeat later.';
    yield warning('durationMinutes', message, federal('11.31(c)'));
  }
}

export function* monthlyTestIsOnSchedule({ plan, draft, issuedAt, standing }: Case): Iterable<Finding> {
  if (draft.event !== 'RMT' || standing.kind === 'refused') return;
  const { turn, citation } = monthlyTurn(plan, localDate(plan, draft, issuedAt).month);
  if (!isInWindow(plan, draft, turn, issuedAt)) {
    yield warning('issuedAt', `This month’s test belongs ${describeWindow(turn)}. This is outside that.`, citation);
  }
  if (!isTurnOf(plan, turn, draft)) {
    const message = `This month’s test is the turn of ${whoseTurn(plan, turn)}. Agree it with them first.`;
    yield warning('issuedAt', message, citation);
  }
}

export function* weeklyTestIsOnSchedule({ plan, draft, authority, issuedAt, standing }: Case): Iterable<Finding> {
  if (draft.event !== 'RWT' || standing.kind === 'refused') return;
  const rule = authority.weeklyTest;
  if (skipsWeeklyTest(plan, localDate(plan, draft, issuedAt))) {
    const message = 'The monthly test falls in this week, and takes the place of the weekly one.';
    yield warning('issuedAt', message, federal('11.61(a)(2)'));
  } else if (rule?.window && !isInWindow(plan, draft, rule.window, issuedAt)) {
    const message = `Your weekly test belongs ${describeWindow(rule.window)}. This is outside that.`;
    yield warning('issuedAt', message, cite(plan, rule.section, `authority-${authority.id}`));
  }
}

export function* alertIsNotARepeat({ plan, draft, channel, inForce, readyRetraction }: Case): Iterable<Finding> {
  if (readyRetraction) return;
  // An update, an all clear or a correction has something new to say about its own emergency.
  const { alertId, kind } = draft.follows ?? {};
  const own = kind === 'repeat' ? undefined : inForce.find(({ id }) => id === alertId)?.account.emergency;
  const alike = inForce.filter(
    (alert) =>
      alert.draft.event === draft.event &&
      stateOn(alert, channel).status !== 'lapsed' &&
      alert.account.says === 'warning' &&
      alert.account.emergency !== own &&
      overlap(plan.geography, areaWhere(onChannels(alert, [channel]), 'stands'), draft.locations).length > 0,
  );
  const earlier = alike.find((alert) => !shortfallOn(alert, channel)) ?? alike.at(-1);
  if (!earlier) return;
  const until = describeTime(new Date(earlier.expiresAt), senderTimeZone(plan, draft));
  const too = isForStationsAlone(draft) ? 'Stations will air this one too' : 'This one goes out too';
  const shortfall = shortfallOn(earlier, channel);
  const news = shortfall
    ? `may not have reached people here (${shortfall}). ${too}: send it if the warning still holds.`
    : `is in force here until ${until}. ${too}, so send it only if people need to hear it again.`;
  yield warning('event', `An earlier ${eventName(draft.event)} ${news}`, federal('11.33(a)(10)'));
}
