import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from './check';
import { reach } from './choices';
import { fileOf } from './plan';
import { postedChannels } from './rules/reach';
import { stationsOf } from './territory';
import { bundled, checked, draftFor, faultsOf, NOW, planFrom } from './testing/plans';

const station = (stationId, directedBy, ...locations) => ({
  authority: 'lp-station',
  county: undefined,
  stationId,
  directedBy,
  locations,
});
const monthly = (stationId, issuedAt) => ({
  ...station(stationId, undefined, '039009'),
  event: 'RMT',
  message: '',
  issuedAt,
});

test('Ohio’s twelve areas hold each county once, and each has an LP-1 and an LP-2', () => {
  const { areas, stations, geography } = bundled('oh');
  expect(areas).toHaveLength(12);
  expect(areas.flatMap(({ counties }) => counties).sort()).toEqual(geography.counties.map(({ fips }) => fips).sort());
  for (const { name } of areas) {
    expect(stations.filter(({ area }) => area === name).map(({ role }) => role)).toEqual(
      expect.arrayContaining(['LP-1', 'LP-2']),
    );
  }
});

test.each([
  ['a county in its area', 'oh', { locations: ['039151', '139153', '039031'] }, 'allowed', []],
  [
    'one county beyond it',
    'oh',
    { locations: ['039151', '039103'] },
    'request',
    ['warning:authority', 'warning:authority'],
  ],
  [
    'a county for the whole state',
    'oh',
    { locations: ['039000'] },
    'request',
    ['warning:authority', 'warning:authority'],
  ],
  ['a county that is not named', 'oh', { county: undefined }, 'refused', ['error:county']],
  ['an id off the convention', 'oh', { stationId: 'STARK' }, 'allowed', ['warning:stationId']],
  ['a county directs its own station', 'oh', station('WHBCFM', 'county-ema', '039151', '039153'), 'allowed', []],
  [
    'a county directs two areas',
    'oh',
    station('ANY', 'county-ema', '039151', '039035'),
    'refused',
    ['error:locations'],
  ],
  [
    'a county directs another area',
    'oh',
    station('WIMT', 'county-ema', '039035'),
    'refused',
    ['error:locations', 'warning:locations'],
  ],
  ['a county directs the state', 'oh', station('WNCI', 'county-ema', '039000'), 'refused', ['error:locations']],
  ['the state directs its State Primary', 'oh', station('WNCI', 'ohio-ema', '039000'), 'allowed', []],
  ['the state directs a local primary', 'oh', station('WLWAM', 'ohio-ema', '039000'), 'allowed', ['warning:locations']],
  ['a station in its area', 'nc', station('WMIT-FM', 'ncem', '037021'), 'allowed', ['warning:directedBy']],
  [
    'a State Primary out of its area',
    'nc',
    station('WQDR', 'ncem', '037055'),
    'allowed',
    ['warning:directedBy', 'warning:locations'],
  ],
  [
    'a station known by its county',
    'nc',
    { ...station('WXYZ', 'ncem', '037055'), county: '37021' },
    'allowed',
    ['warning:directedBy', 'warning:locations'],
  ],
  [
    'a relay station’s statewide test',
    'nc',
    { ...station('WMIT', undefined, '037000'), event: 'RWT', message: '', durationMinutes: 120 },
    'allowed',
    [],
  ],
  ['the LP-2 in its month', 'oh-se', monthly('WXTQ', '2027-02-10T04:00:00-05:00'), 'allowed', []],
  [
    'the LP-1 in the LP-2’s month',
    'oh-se',
    monthly('WOUB/FM', '2027-02-10T04:00:00-05:00'),
    'allowed',
    ['warning:issuedAt'],
  ],
  ['the LP-1 in its month', 'oh-se', monthly('WOUB/FM', '2027-04-14T04:00:00-04:00'), 'allowed', []],
])('%s', (_, plan, changes, verdict, faults) => {
  const result = checked(plan, changes);
  expect([result.verdict, faultsOf(result)]).toEqual([verdict, faults]);
});

test('a call sign is found in the forms that ids take, and not inside a longer one', () => {
  const found = (stationId) => stationsOf(bundled('oh'), { stationId }).map(({ name }) => name);
  expect(['WLWAM', 'wlw/(am)', 'WLWT', 'WHBCAMFM', ''].map(found)).toEqual([['WLW'], ['WLW'], [], ['WHBC-FM'], []]);
});

test('a listening area can be a hard limit, and a grant can name its counties', () => {
  const file = structuredClone(fileOf(bundled('nc')));
  const find = (id) => file.authorities.find((each) => each.id === id);
  find('lp-station').listeningArea.beyond = 'refuse';
  find('secc').grants = [{ may: 'send', events: ['CEM'], within: ['37021', '37023'], section: '1' }];
  const plan = planFrom(file);
  const verdict = (changes) => check(plan, draftFor('nc', changes), { now: NOW }).verdict;
  expect(verdict(station('WMIT', 'ncem', '037055'))).toBe('refused');
  expect(
    [['037023'], ['037023', '037055']].map((locations) => verdict({ authority: 'secc', stationId: 'SECC', locations })),
  ).toEqual(['allowed', 'refused']);
  expect(reach(plan, { plan: 'nc', authority: 'secc' })).toEqual({ counties: ['37021', '37023'], wholeState: false });
});

test('by IPAWS an Ohio county alerts stations for its own county alone, and is told so', () => {
  const all = { events: 'all', locations: 'all' };
  const channels = ['eas', 'phones'];
  const reach = {
    channels,
    account: { cog: 1, name: 'Stark', permissions: { eas: all, phones: all }, posts: channels },
  };
  const posted = (locations) => postedChannels(reach, bundled('oh'), draftFor('oh', { locations, channels }));
  const wide = ['039151', '039153'];
  expect([posted(['039151']), posted(wide)]).toEqual([channels, ['phones']]);
  expect(checked('oh', { locations: wide }, { reach })).toMatchObject({
    verdict: 'allowed',
    findings: [{ source: 'Ohio state plan, X.C' }],
  });
});

test('a file written for 0.1.0 keeps its version', () => {
  expect(planFrom(JSON.parse(readFileSync('docs/example-plan.json', 'utf8'))).version).toBe('c3b45b5c710c');
});
