import { listAll } from '@shared/text/words';
import { isOnEarth, readAngles } from './coordinates';
import { bareNameKey, nameKey, plainWords } from './county-names';
import { townKey, type Gazetteer } from './gazetteer';
import { describePoint } from './geometry';
import { countyAt } from './locate';
import type { Point } from './shape';
import { findCounty, type StateGeography } from './state';

export const MAX_QUERY_CHARACTERS = 100;
const MAX_MATCHES = 30;
const LEAST_LETTERS_TO_MEND = 5;
const COMPASS = ['north', 'south', 'east', 'west'];
const STREET = /^\s*\d+\w? \p{L}[^,]*,/u;

export interface Match {
  name: string;
  kind: 'zone' | 'county' | 'town' | 'zip' | 'coordinates';
  /** FIPS codes, beginning with the county that it is in. */
  counties: readonly string[];
  /** Only for what is smaller than a county and has one middle. */
  centre?: Point;
  population?: number | undefined;
  /** Why it matches, where its name does not show that. */
  note?: string;
}

export interface Search {
  /** Best first. */
  matches: Match[];
  /** The match that is meant, where that takes no guess. */
  certain?: Match | undefined;
  /** Why coordinates found nothing. */
  fault?: string;
}

export interface Sources {
  geography: StateGeography;
  /** Without it, no name is certain: any of them might be a town's. */
  gazetteer?: Gazetteer | undefined;
  zones?: readonly { name: string; counties: readonly string[] }[] | undefined;
}

interface Entry {
  match: Match;
  keys: string[];
  otherNames?: [key: string, name: string][];
}

const [WHOLE, OTHER_NAME, START, WITHIN] = [0, 1, 2, 3];

function entriesOf({ geography, gazetteer, zones = [] }: Sources): Entry[] {
  return [
    ...zones.map(({ name, counties }): Entry => ({ match: { name, kind: 'zone', counties }, keys: [townKey(name)] })),
    ...geography.counties.map(({ fips, name, fullName }): Entry => ({
      match: { name: fullName, kind: 'county', counties: [fips] },
      keys: [townKey(name), townKey(fullName), fips.slice(2), fips, `0${fips}`, String(Number(fips))],
    })),
    ...(gazetteer?.towns ?? []).map(({ otherNames, ...town }): Entry => ({
      match: { ...town, kind: 'town' },
      keys: [townKey(town.name)],
      otherNames: otherNames.map((name) => [townKey(name), name]),
    })),
    ...(gazetteer?.zipCodes ?? []).map(({ code, town, ...zip }): Entry => ({
      match: { ...zip, name: code, kind: 'zip', note: town },
      keys: [code],
    })),
  ];
}

/** A query less what an address adds to a name: "700 Poplar St, Macon, GA 31201, USA" is "macon". */
function nameIn({ name, postal }: StateGeography, query: string): string {
  return plainWords(query.replace(STREET, ''))
    .replace(/ (usa?|united states)$/, '')
    .replace(/^((city|town|village) of|zip code|zip) /, '')
    .replace(/^(\d{5}) ?\d{4}$/, '$1')
    .replace(/ \d{5}( \d{4})?$/, '')
    .replace(new RegExp(` (${plainWords(name)}|${plainWords(postal)})$`), '');
}

/** Without this, "E Palestine" is one slip from Palestine, across the state from East Palestine. */
function withCompassWord(name: string): string {
  return name.replace(/^[nsew](?= )/, (letter) => COMPASS.find((word) => word.startsWith(letter)) ?? letter);
}

function rank({ match, keys, otherNames }: Entry, wanted: string[], county: string): [number, Match] | undefined {
  if (keys.some((key) => wanted.includes(key)) || (match.kind === 'county' && keys[0] === county))
    return [WHOLE, match];
  const other = otherNames?.find(([key]) => wanted.includes(key));
  if (other) return [OTHER_NAME, { ...match, note: `also called ${other[1]}` }];
  if (keys.some((key) => wanted.some((start) => key.startsWith(start)))) return [START, match];
  return match.kind !== 'zip' && wanted.some((part) => keys[0]?.includes(part)) ? [WITHIN, match] : undefined;
}

/** One match, or a town and the county of its name that it lies in. Either way the same county is alerted. */
function agreed(best: Match[]): Match | undefined {
  const [first, second, third] = best;
  if (!second) return first;
  const isSeat = first?.kind === 'county' && second.kind === 'town' && first.counties[0] === second.counties[0];
  return isSeat && !third && townKey(first.name).startsWith(townKey(second.name)) ? second : undefined;
}

/** What Enter takes. Letters from the middle of a name are a guess: "NYC" is in "Stony Creek". */
function certainOf(ranked: [number, Match][]): Match | undefined {
  const best = ranked[0]?.[0];
  return best === WITHIN ? undefined : agreed(ranked.filter(([tier]) => tier === best).map(([, match]) => match));
}

function searchCoordinates(geography: StateGeography, typed: Point): Search {
  const { outlines } = geography;
  const at = (centre: Point, note?: string): Match[] => {
    const county = outlines && isOnEarth(centre) ? countyAt(outlines, centre) : undefined;
    return county ? [{ name: describePoint(centre), kind: 'coordinates', counties: [county], centre, note }] : [];
  };
  const [certain] = at(typed);
  if (certain) return { matches: [certain], certain };
  const [first, second] = typed;
  return {
    matches: [
      ...at([first, -second], 'if the longitude’s sign is wrong'),
      ...at([second, first], 'if latitude and longitude are swapped'),
    ],
    fault: `${describePoint(typed)} is not in ${geography.name}.`,
  };
}

/** "Macon, Bibb County". Without the word for its kind, the second name could as well be the next in a list. */
function searchWithinCounty({ geography }: Sources, entries: Entry[], query: string): Search | undefined {
  const [town = '', second = ''] = query.split(',');
  const [wanted, county] = [townKey(town), bareNameKey(second)];
  if (county === nameKey(second)) return undefined;
  const isThere = ({ kind, counties: [home = ''] }: Match): boolean =>
    kind === 'town' && nameKey(findCounty(geography, home)?.name ?? '') === county;
  const matches = entries.filter(({ match, keys }) => keys[0] === wanted && isThere(match)).map(({ match }) => match);
  return matches.length > 0 ? { matches, certain: agreed(matches) } : undefined;
}

/** By one letter added, lost or changed, or two that have changed places. */
function isOneSlipFrom(typed: string, key: string): boolean {
  if (Math.abs(typed.length - key.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === key[at]) at++;
  const [a, b] = [typed.slice(at), key.slice(at)];
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1) || swapped === b;
}

/** Offered, and never certain. */
function searchNearSpellings(entries: Entry[], typed: string): Search {
  if (typed.length < LEAST_LETTERS_TO_MEND || /\d/.test(typed)) return { matches: [] };
  const near = entries.filter(({ keys: [key = ''] }) => isOneSlipFrom(typed, key));
  return { matches: near.slice(0, MAX_MATCHES).map(({ match }) => match) };
}

/** Indexes a state's places once, for the many searches that typing makes. */
export function createPlaceSearch(sources: Sources): (query: string) => Search {
  const entries = entriesOf(sources);
  return (typed) => {
    const query = typed.slice(0, MAX_QUERY_CHARACTERS);
    const name = nameIn(sources.geography, query);
    // A name that is still being typed may end in what looks like a short form.
    const wanted = [...new Set([townKey(query), nameKey(query), townKey(name), townKey(withCompassWord(name))])].filter(
      Boolean,
    );
    const county = townKey(bareNameKey(name));
    const ranked = entries
      .map((entry) => rank(entry, wanted, county))
      .filter((found) => found !== undefined)
      .sort(([a], [b]) => a - b);
    const best = ranked[0]?.[0];
    const point = readAngles(query);
    // A zone may be called "12 3".
    if (point && !(best === WHOLE && ranked[0]?.[1].kind === 'zone'))
      return searchCoordinates(sources.geography, point);
    if (best === undefined) return searchWithinCounty(sources, entries, query) ?? searchNearSpellings(entries, county);
    const mayBeTown = !sources.gazetteer && /\p{L}/u.test(query);
    // No street is known, so the middle of its town is only offered.
    const isAddress = STREET.test(query) && ranked[0]?.[1].kind !== 'zone';
    return {
      matches: ranked.slice(0, MAX_MATCHES).map(([, match]) => match),
      certain: mayBeTown || isAddress ? undefined : certainOf(ranked),
    };
  };
}

/** What a match is, and where: "Town in Fulton County, near DeKalb". */
export function describeMatch(geography: StateGeography, { kind, counties, note }: Match): string {
  const [home, ...others] = counties.flatMap((fips) => findCounty(geography, fips) ?? []);
  if (kind === 'county') return `County, FIPS ${counties.join()}`;
  const what = { zone: 'Your zone', town: 'Town', zip: `ZIP code of ${note ?? ''}`, coordinates: 'Point' }[kind];
  const rest = others.length > 0 && `${kind === 'town' ? 'near' : 'also'} ${listAll(others.map(({ name }) => name))}`;
  return [`${what} in ${home?.fullName ?? geography.name}`, rest, kind !== 'zip' && note].filter(Boolean).join(', ');
}
