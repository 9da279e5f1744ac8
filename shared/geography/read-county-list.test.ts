import fc from 'fast-check';
import { expect, test } from 'vitest';
import states from './generated/states.json' with { type: 'json' };
import { MAX_LIST_CHARACTERS, readCountyList } from './read-county-list';
import { findState } from './states';

const read = (state, text) => readCountyList(findState(state), text).value;

test.each([
  ['01', 'St Clair, De Kalb Co., 1073', ['001115', '001049', '001073']],
  ['01', 'County\tFIPS\r\nSAINT CLAIR\t1115.0\r\n"Jefferson County, AL"\t01073\r\n', ['001115', '001073']],
  ['01', '> 1. Bibb\n> 2) Blount\n• Lee\u00a0County\n- Pike', ['001007', '001009', '001081', '001109']],
  ['01', 'Counties: Bibb, Lee and Pike counties.', ['001007', '001081', '001109']],
  ['01', '001073-101001 ALC007', ['001073', '101001', '001007']],
  ['39', '009, 105', ['039009', '039105']],
  ['39', 'Van Wert Athens Meigs', ['039161', '039009', '039105']],
  ['13', 'Jeff Davis & Ben Hill', ['013161', '013017']],
  ['02', 'Lake & Peninsula Borough and City and Borough of Juneau', ['002164', '002110']],
  ['35', 'Dona Ana', ['035013']],
])('in state %s, %j is read in full', (state, text, locations) => {
  expect(read(state, text)).toEqual({ locations, unmatched: [] });
});

test('what does not match is named, and never guessed', () => {
  expect(read('13', 'Fultn and Cobb\nPlease leave early\n01073\n121')).toEqual({
    locations: ['013067'],
    unmatched: [{ text: 'Fultn' }, { text: 'Please leave early' }, { text: '01073' }, { text: '121' }],
  });
});

test('a retired or ambiguous county says what to use', () => {
  expect(read('02', '02270').unmatched).toEqual([{ text: '02270', hint: 'retired; now Kusilvak' }]);
  expect(read('51', 'Richmond').unmatched[0].hint).toMatch(/Richmond (City|County) or Richmond/);
  expect(read('51', 'Richmond City').locations).toEqual(['051760']);
});

test.each(['01', '02', '13', '37', '39'])('every county of state %s is read by each of its names', (state) => {
  const { counties } = findState(state);
  for (const key of ['name', 'fullName', 'fips']) {
    expect(read(state, counties.map((county) => county[key]).join('\n'))).toEqual({
      locations: counties.map(({ fips }) => `0${fips}`),
      unmatched: [],
    });
  }
});

test('any text gives only codes of this state', () => {
  const words = fc.array(
    fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('Lee', '1073', ',', '13121', ' and ')),
  );
  fc.assert(
    fc.property(words, (text) => read('01', text.join(' ')).locations.every((code) => /^\d01\d{3}$/.test(code))),
  );
});

test('an oversized paste is refused', () => {
  expect(readCountyList(findState('01'), 'x'.repeat(MAX_LIST_CHARACTERS + 1)).reason).toMatch(/50,000 characters/);
});

test.each([
  'All counties except Mobile and Baldwin',
  'all Alabama counties but Mobile, Baldwin.',
  'Statewide, excluding:\nMobile County\nBaldwin County\n',
  'The entire state (not including Mobile & Baldwin counties)',
  'All counties (exceptions: Mobile, Baldwin)',
  'All 67 counties other than 01097 and 01003',
])('%j is the other 65', (text) => {
  const { locations, excepted } = read('01', text);
  expect(excepted).toEqual(['001097', '001003']);
  expect(locations).toHaveLength(65);
  expect(locations.filter((code) => excepted.includes(code))).toEqual([]);
});

test.each([
  'All counties except Moble and Baldwin',
  'All coastal counties except Mobile and Baldwin',
  'Lee, Pike, but not Mobile or Baldwin',
  'Don’t alert these:\nMobile\nBaldwin',
  'Mobile\tYes\nBaldwin\tNo',
  'Mobile\tY\r\nBaldwin\tN\r\n',
  'Mobile,TRUE\nBaldwin,FALSE',
  'Exceptions:\nMobile\nBaldwin',
  'Warning: Lee\nCancelled: Mobile',
  'All except Mobile, but Baldwin too',
])('%j chooses nothing, and says why', (text) => {
  expect(readCountyList(findState('01'), text).reason).toMatch(/^Nothing was chosen/);
});

test('counties that continue a sentence about another are not taken', () => {
  expect(read('01', 'Everything north of Mobile, Escambia and Baldwin\nNo.\tLee').locations).toEqual(['001081']);
});

test.each([
  ['All counties exept\nMobile\nBaldwin', []],
  ['North of:\n\nMobile\nBaldwin\nPlease alert the following counties:\nLee', ['001081']],
  ['Lifted: Mobile, Baldwin\nLee', ['001081']],
  ['Subject: flooding\nAffected areas: Lee', ['001081']],
  ['Houston County, GA\nLee, AL, 01081', ['001081']],
  ['Lee\n\nThanks,\nPat\nMontgomery, AL 36104', ['001081']],
])('in %j, counties that other words may govern are handed back', (text, locations) => {
  expect(read('01', text).locations).toEqual(locations);
});

test('a county that is handed back says which words held it', () => {
  expect(read('01', 'North of:\nMobile').unmatched).toContainEqual({ text: 'Mobile', hint: 'after "North of"' });
});

test('no county is named like a word that excludes', () => {
  for (const { fips, counties } of states) {
    expect(readCountyList(findState(fips), counties.map(({ fullName }) => fullName).join('\n')).ok, fips).toBe(true);
  }
});
