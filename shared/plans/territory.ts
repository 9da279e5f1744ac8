import type { Sender } from '@shared/alert/draft';
import { splitLocation } from '@shared/geography/location';
import type { Grant } from './authority';
import type { PlanFile, Station } from './plan';

type Place = Pick<Sender, 'county' | 'stationId'>;

/** What may follow a call sign in a station id: a separator, the band, or a sister station's call sign. */
const AFTER_CALL_SIGN = /^(?:$|[^A-Z]|AM|FM|TV|[KW][A-Z]{2})/;

export function staysIn(counties: readonly string[], locations: readonly string[]): boolean {
  return locations.every((code) => counties.includes(splitLocation(code)?.county ?? ''));
}

/** A county, with all that share one of the plan's areas with it. */
function areaAround(plan: PlanFile, county: string): string[] {
  const areas = plan.areas.filter(({ counties }) => counties.includes(county));
  return [...new Set([...areas.flatMap(({ counties }) => counties), county])];
}

/** The counties to which a grant confines an agency of this county, or nothing where it sets no limit. */
export function limitOf(plan: PlanFile, grant: Grant, county: string | undefined): string[] | undefined {
  if (grant.may !== 'send') return undefined;
  if (grant.ownCountyOnly) return county === undefined ? [] : [county];
  if (grant.ownAreaOnly) return county === undefined ? [] : areaAround(plan, county);
  return grant.within;
}

export function countiesServed(plan: PlanFile, station: Station): string[] | undefined {
  return station.counties ?? plan.areas.find(({ name }) => name === station.area)?.counties;
}

/** The plan's entries for the station that sends with this id, one for each of its roles. */
export function stationsOf(plan: PlanFile, { stationId = '' }: Place): Station[] {
  const id = stationId.toUpperCase();
  return plan.stations.filter(({ name, role }) => {
    const [callSign = ''] = name.toUpperCase().split('-');
    return role !== 'Weather radio' && id.startsWith(callSign) && AFTER_CALL_SIGN.test(id.slice(callSign.length));
  });
}

/** By the station's call sign, or else by the area of its county. Nothing where the plan does not say. */
export function listeningArea(plan: PlanFile, station: Place): string[] | undefined {
  const served = stationsOf(plan, station).flatMap((entry) => countiesServed(plan, entry) ?? []);
  if (served.length > 0) return [...new Set(served)];
  const around = station.county === undefined ? [] : areaAround(plan, station.county);
  return around.length > 1 ? around : undefined;
}
