import { findGazetteer } from '@shared/geography/gazetteers';
import { countyLocation } from '@shared/geography/location';
import { createPlaceSearch, describeMatch, MAX_QUERY_CHARACTERS } from '@shared/geography/search-places';
import { findStateNamed } from '@shared/geography/states';
import { Failure } from '@server/failure';
import { EXIT, type Exit } from './exit';
import { plainLines } from './terminal';

export function placesCommand(words: string[], options: { state: string; json?: boolean }): Promise<Exit> {
  const geography = findStateNamed(options.state);
  if (!geography) throw new Failure('--state names no US state or territory. Give its postal code, such as GA.');
  const query = words.join(' ');
  if (query.length > MAX_QUERY_CHARACTERS) throw new Failure(`Keep the search to ${MAX_QUERY_CHARACTERS} characters.`);
  const sources = { geography, gazetteer: findGazetteer(geography.fips) };
  const { matches, fault } = createPlaceSearch(sources)(query);
  const coded = matches.map((match) => ({ ...match, counties: match.counties.map((fips) => countyLocation(fips)) }));
  const lines = matches.map(
    (match, index) => `${match.name}: ${describeMatch(geography, match)} (${coded[index]?.counties.join(' ') ?? ''})`,
  );
  const heading = fault ?? (matches.length === 0 ? `Nothing in ${geography.name} matches.` : []);
  console.log(options.json ? JSON.stringify({ matches: coded, fault }) : plainLines([heading, lines].flat()));
  return Promise.resolve(EXIT.success);
}
