import { countiesCovered } from '@shared/geography/location';
import { findCounty, type StateGeography } from '@shared/geography/state';
import { wallClock } from '@shared/text/clock';

const NIGHT_FROM_HOUR = 21;
const NIGHT_UNTIL_HOUR = 7;

/** The time zone of a county in this area where most people are asleep, if there is one. */
export function zoneAtNight(
  { geography, timeZone }: { geography: StateGeography; timeZone: string },
  locations: readonly string[],
  now: Date,
): string | undefined {
  const zones = countiesCovered(geography, locations).map((fips) => findCounty(geography, fips)?.timeZone ?? timeZone);
  return [...new Set(zones)].find((zone) => {
    const hour = wallClock(now, zone).getUTCHours();
    return hour >= NIGHT_FROM_HOUR || hour < NIGHT_UNTIL_HOUR;
  });
}
