import { find as timeZonesAt } from 'geo-tz';
import type { Town } from '@shared/geography/gazetteer';
import type { Point } from '@shared/geography/shape';
import type { County } from '@shared/geography/state';
import { wallClock } from '@shared/text/clock';

const SEASONS = [new Date('2026-01-15T12:00:00Z'), new Date('2026-07-15T12:00:00Z')];

/** Nothing at sea. */
export function timeZoneAt(point: Point): string | undefined {
  return timeZonesAt(...point).find((zone) => !zone.startsWith('Etc/'));
}

/** Many zones differ only in their history, and show the same time all year. */
function clockOf(timeZone: string): string {
  return SEASONS.map((season) => wallClock(season, timeZone).getTime()).join();
}

/** A town that may cross a county line is left out, since it may be over a zone's line too. */
export function withOtherTimeZones(county: County, towns: readonly Town[]): County {
  const own = towns.filter(({ counties }) => counties.join() === county.fips);
  const zones = new Set(own.flatMap(({ centre }) => timeZoneAt(centre) ?? []));
  const clocks = new Map([...zones].map((zone) => [clockOf(zone), zone]));
  clocks.delete(clockOf(county.timeZone));
  return clocks.size > 0 ? { ...county, otherTimeZones: [...clocks.values()] } : county;
}
