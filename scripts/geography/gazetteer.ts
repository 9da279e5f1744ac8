import { townKey, type Gazetteer, type Town, type ZipCode } from '@shared/geography/gazetteer';
import { distanceKm } from '@shared/geography/geometry';
import { countiesNear } from '@shared/geography/locate';
import type { Outlines } from '@shared/geography/outline';
import type { Point } from '@shared/geography/shape';
import type { StateGeography } from '@shared/geography/state';
import type { NamedPlace } from './geonames';
import { readPostOffices, type PostOffice } from './zip-codes';

type Counties = Outlines['counties'];

/** A post office this near to a town of its name is that town's. */
const SAME_PLACE_KM = 25;
const SAME_SPOT_KM = 4;

/** The atlas leaves out small islands, so a village can be this far from its county's outline. */
const OFFSHORE_KM = 60;

/** A place can seem this far outside its county, since outlines are simplified and a town can straddle the line. */
const STRAY_KM = 3;

/** No source has town limits, so a town is taken as a disc of this density, within these radii. */
const PEOPLE_PER_KM2 = 500;
const [LEAST_RADIUS_KM, MOST_RADIUS_KM] = [1, 20];

function rounded([latitude, longitude]: Point): Point {
  return [Number(latitude.toFixed(4)), Number(longitude.toFixed(4))];
}

function groupByName<Item extends { name: string }>(items: Item[]): (name: string) => Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(townKey(item.name), [...(groups.get(townKey(item.name)) ?? []), item]);
  return (name) => groups.get(townKey(name)) ?? [];
}

/**
 * The county of a place, given its positions, best first. The counties that a source lists for it may be mistaken or
 * out of date, so they yield when every position is well inside another.
 */
function homeCounty(counties: Counties, points: Point[], listed: string[]): string | undefined {
  const near = (km: number): string[] => points.flatMap((point) => countiesNear(counties, point, km));
  const isListed = (fips: string): boolean => listed.includes(fips);
  const holders = near(0);
  if (holders[0] !== undefined && isListed(holders[0])) return holders[0];
  return near(STRAY_KM).find(isListed) ?? holders[0] ?? listedOrNearest(near(OFFSHORE_KM), listed);
}

function listedOrNearest(near: string[], listed: string[]): string | undefined {
  return near.find((fips) => listed.includes(fips)) ?? listed[0] ?? near[0];
}

/** The counties that a town may cross into: near enough for its size, and served by its post office if it has one. */
function countiesReached(counties: Counties, { centre, population = 0 }: NamedPlace, offices: PostOffice[]): string[] {
  const radiusKm = Math.sqrt(population / PEOPLE_PER_KM2 / Math.PI);
  const served = offices.flatMap((office) => office.counties);
  return countiesNear(counties, centre, Math.max(LEAST_RADIUS_KM, Math.min(radiusKm, MOST_RADIUS_KM))).filter(
    (fips) => served.length === 0 || served.includes(fips),
  );
}

function namedTowns(state: StateGeography, counties: Counties, places: NamedPlace[], offices: PostOffice[]): Town[] {
  const [placesNamed, officesNamed] = [groupByName(places), groupByName(offices)];
  const officesOf = ({ name, centre }: NamedPlace): PostOffice[] =>
    officesNamed(name).filter(({ position }) => distanceKm(position, centre) < SAME_PLACE_KM);
  const isReal = (place: NamedPlace): boolean => place.isAttested || officesOf(place).length > 0;
  // GeoNames once gave many a town's population to a crossroads of the same name, and those twins remain.
  const isTwin = (place: NamedPlace): boolean => !isReal(place) && placesNamed(place.name).some(isReal);
  const isRepeat = (place: NamedPlace): boolean => {
    const km = place.population === undefined ? SAME_PLACE_KM : SAME_SPOT_KM;
    const namesakes = placesNamed(place.name).filter(
      (other) => !isTwin(other) && distanceKm(other.centre, place.centre) < km,
    );
    return namesakes.sort((a, b) => (b.population ?? 0) - (a.population ?? 0))[0] !== place;
  };
  return places.flatMap((place) => {
    const given = state.fips + place.county;
    const home = homeCounty(counties, [place.centre], given in counties ? [given] : []);
    if (home === undefined || isTwin(place) || isRepeat(place)) return [];
    const others = countiesReached(counties, place, officesOf(place)).filter((fips) => fips !== home);
    const otherNames = new Map(place.otherNames.map((name) => [townKey(name), name]));
    return {
      name: place.name,
      centre: rounded(place.centre),
      counties: [home, ...others],
      population: place.population,
      otherNames: [...otherNames.values()].filter((name) => placesNamed(name).length === 0),
    };
  });
}

function townOf(towns: Town[], { position }: PostOffice, km: number): Town | undefined {
  return towns.find(({ centre }) => distanceKm(centre, position) < km);
}

/** Joins GeoNames' towns to the Postal Service's ZIP codes. A post office stands in for a town that GeoNames lacks. */
export function buildGazetteer(state: StateGeography, counties: Counties, places: NamedPlace[]): Gazetteer {
  const offices = readPostOffices(state);
  const towns = namedTowns(state, counties, places, offices).sort((a, b) => (b.population ?? 0) - (a.population ?? 0));
  const townsNamed = groupByName(
    towns.flatMap((town) => [town.name, ...town.otherNames].map((name) => ({ name, town }))),
  );
  const villages = new Map<string, Town>();
  const zipCodes = offices.flatMap((office): ZipCode[] => {
    const namesakes = townsNamed(office.name).map(({ town }) => town);
    const town = townOf(namesakes, office, 3 * SAME_PLACE_KM);
    // The Postal Service's own position for a code that serves no ground is often in the wrong county.
    const centre = office.centre ?? town?.centre ?? office.position;
    const home =
      (office.centre ? undefined : town?.counties[0]) ??
      homeCounty(counties, [centre, office.position], office.counties);
    if (home === undefined) return [];
    // Within a town, a code that serves no ground is a mail room's, under any name.
    if (!town && !villages.has(office.name) && (office.centre ?? !townOf(towns, office, SAME_SPOT_KM))) {
      const county = homeCounty(counties, [office.position], office.counties) ?? home;
      const isServed = office.counties.length === 0 || [home, ...office.counties].includes(county);
      const isSound = isServed && distanceKm(office.position, centre) < 3 * SAME_PLACE_KM;
      villages.set(office.name, {
        name: office.name,
        centre: rounded(isSound ? office.position : centre),
        counties: [isSound ? county : home],
        population: undefined,
        otherNames: [],
      });
    }
    const others = office.counties.filter((fips) => fips !== home);
    return [
      { code: office.code, town: town?.name ?? office.name, centre: rounded(centre), counties: [home, ...others] },
    ];
  });
  return { towns: [...towns, ...villages.values()], zipCodes };
}
