import type { StateGeography } from '@shared/geography/state';
import { timeZonesIn } from '@shared/geography/time-zones';
import { wallClock } from '@shared/text/clock';

const NIGHT_FROM_HOUR = 21;
const NIGHT_UNTIL_HOUR = 7;

/** A time zone in this area where most people are asleep, if there is one. */
export function zoneAtNight(geography: StateGeography, locations: readonly string[], now: Date): string | undefined {
  return timeZonesIn(geography, locations).find((zone) => {
    const hour = wallClock(now, zone).getUTCHours();
    return hour >= NIGHT_FROM_HOUR || hour < NIGHT_UNTIL_HOUR;
  });
}
