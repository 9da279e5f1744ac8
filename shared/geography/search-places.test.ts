import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCoordinates } from './coordinates';
import { findGazetteer } from './gazetteers';
import { createPlaceSearch, describeMatch } from './search-places';
import { findStateNamed } from './states';

const searches = new Map();
function search(state, query) {
  const geography = findStateNamed(state);
  const zones = [{ name: 'Sector B', counties: [geography.counties[0].fips] }];
  if (!searches.has(state)) {
    searches.set(state, createPlaceSearch({ geography, gazetteer: findGazetteer(geography.fips), zones }));
  }
  return searches.get(state)(query);
}

test.each([
  ['OH', 'Nelsonville', 'town', '39009'],
  ['OH', 'nelsonv', 'town', '39009'],
  ['OH', 'City of Nelsonville, Ohio 45764', 'town', '39009'],
  ['OH', 'Nelsonville, Ohio, USA', 'town', '39009'],
  ['OH', 'E. Palestine', 'town', '39029'],
  ['GA', 'W Point', 'town', '13285'],
  ['OH', '45764', 'zip', '39009'],
  ['OH', '45701-1234', 'zip', '39009'],
  ['OH', 'Athens', 'town', '39009'],
  ['OH', 'Mt. Vernon', 'town', '39083'],
  ['OH', '39.0276, -82.0338', 'coordinates', '39105'],
  ['OH', 'sector b', 'zone', '39001'],
  ['GA', 'Macon County', 'county', '13193'],
  ['GA', 'macon co, GA', 'county', '13193'],
  ['GA', 'de kalb co', 'county', '13089'],
  ['GA', 'Macon, Bibb County', 'town', '13021'],
  ['GA', 'Georgetown, Quitman Co., GA', 'town', '13239'],
  ['GA', 'saint marys', 'town', '13039'],
  ['GA', '13121', 'county', '13121'],
  ['GA', '013121', 'county', '13121'],
  ['GA', '121', 'county', '13121'],
  ['AK', 'Barrow', 'town', '02185'],
  ['AK', 'Utqiaġvik', 'town', '02185'],
  ['AK', '52.84 N 173.18 E', 'coordinates', '02016'],
  ['PR', 'Mayaguez', 'town', '72097'],
  ['GU', 'Hagatna', 'town', '66010'],
  ['AS', '-14.28, -170.70', 'coordinates', '60010'],
  ['DC', '18S UJ 2348 0648', 'coordinates', '11001'],
])('in %s, %j is certainly a %s in %s', (state, query, kind, county) => {
  const { certain } = search(state, query);
  expect([certain?.kind, certain?.counties[0]]).toEqual([kind, county]);
});

test.each([
  ['Macon', ['13193', '13021']],
  ['Maco', ['13193', '13021']],
  ['Jefferson', ['13163', '13157']],
  ['Decatur', ['13087', '13089']],
  ['Georgetown', ['13051', '13239']],
])('in Georgia, %j is not guessed', (query, counties) => {
  const { matches, certain } = search('GA', query);
  expect(certain).toBeUndefined();
  expect(matches.slice(0, 2).map((match) => match.counties[0])).toEqual(counties);
});

test.each(['Nelsonvile', 'Nelsonvillle', 'Nelsenville', 'Neslonville'])('%j is offered mended, not taken', (query) => {
  expect(search('OH', query)).toEqual({ matches: [expect.objectContaining({ name: 'Nelsonville' })] });
});

test.each([
  ['NY', 'NYC', 'Stony Creek'],
  ['GA', '700 Poplar St, Macon, GA 31201, USA', 'Macon'],
  ['OH', '211 Lake Hope Dr, Nelsonville, OH', 'Nelsonville'],
])('in %s, %j offers %s and takes nothing', (state, query, name) => {
  const { matches, certain } = search(state, query);
  expect(matches.map((match) => match.name)).toContain(name);
  expect(certain).toBeUndefined();
});

test('two counties with a comma between them are no town', () => {
  expect(search('GA', 'Macon, Bibb').matches).toEqual([]);
});

test('until the towns are known, only a code is certain', () => {
  const countiesOnly = createPlaceSearch({ geography: findStateNamed('GA') });
  expect(countiesOnly('Macon')).toMatchObject({ matches: [{ name: 'Macon County' }], certain: undefined });
  expect(countiesOnly('13193').certain.name).toBe('Macon County');
});

test('a match says what it is and where', () => {
  const said = (query) => describeMatch(findStateNamed('GA'), search('GA', query).certain);
  expect(said('Savannah')).toBe('Town in Chatham County');
  expect(said('Dunwoody')).toMatch(/^Town in DeKalb County, near Fulton/);
  expect(said('30339')).toBe('ZIP code of Atlanta in Cobb County, also Fulton');
});

test.each([
  ['39.0276, 82.0338', /sign/],
  ['-82.0338, 39.0276', /swapped/],
])('%j is offered mended, and not assumed', (query, note) => {
  const { matches, certain, fault } = search('OH', query);
  expect([certain, fault]).toEqual([undefined, expect.stringContaining('is not in Ohio')]);
  expect(matches).toMatchObject([{ counties: ['39105'], note: expect.stringMatching(note) }]);
});

test('a point in the next state matches nothing', () => {
  expect(search('OH', '39.27, -81.50')).toEqual({ matches: [], fault: '39.2700, -81.5000 is not in Ohio.' });
});

test.each([
  '39.4587, -82.2318',
  '39.4587 −82.2318',
  '(39.4587°N, 82.2318°W)',
  'N39.4587 W82.2318',
  '82.2318 W, 39.4587 N',
  'Lat: 39.4587 Lon: -82.2318',
  "39° 27.522' N 82° 13.908' W",
  '39 27.522, -82 13.908',
  '39°27′31.3″N 82°13′54.5″W',
  '39 27 31.3 -82 13 54.5',
  '17S LD 94029 68408',
  'usng 17sld94026840',
])('%j is Nelsonville', (text) => {
  expect(readCoordinates(text)).toEqual([expect.closeTo(39.4587, 3), expect.closeTo(-82.2318, 3)]);
});

test.each([
  '39 61, -82 10',
  '39.5 30, -82',
  '39 N, 82 N',
  '-39 N, 82 W',
  '95, -82',
  '17S LD 940 68408',
  '45764',
  'N E',
])('%j is no position', (text) => expect(readCoordinates(text)).toBeUndefined());

test('any text finds only places of the state', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('33', '-84', ' ', ',', 'N', '17S', 'LD', 'mac'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) =>
      search('GA', pieces.join('')).matches.every(({ counties }) => counties.every((fips) => fips.startsWith('13'))),
    ),
  );
});
