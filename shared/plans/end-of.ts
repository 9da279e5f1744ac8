import type { Draft } from '@shared/alert/draft';
import { timeZonesIn } from '@shared/geography/time-zones';
import { describeEnd, MINUTE_MS, wallClock, type Clock } from '@shared/text/clock';
import { senderTimeZone } from './choices';
import type { Plan } from './plan';

/** Listeners are told the time on their own clocks. Its zone is named unless all of them keep the sender's. */
export function listenersClock(plan: Plan, draft: Draft, now: Date): Clock {
  const [own, zones] = [senderTimeZone(plan, draft), timeZonesIn(plan.geography, draft.locations)];
  const expiry = new Date(now.getTime() + draft.durationMinutes * MINUTE_MS);
  const others = zones.filter((zone) => wallClock(expiry, zone).getTime() !== wallClock(expiry, own).getTime());
  const nobodyKeepsOwn = others.length === zones.length;
  return { timeZone: nobodyKeepsOwn ? (others[0] ?? own) : own, named: others.length > 0 };
}

/** When the draft would expire if it were sent now: "6:30 PM today", or "5:30 PM CST today". */
export function endOf(plan: Plan, draft: Draft, now: Date): string {
  return describeEnd(now, draft.durationMinutes, listenersClock(plan, draft, now));
}
