import { expect, test } from 'vitest';
import { directors, eventChoices, eventDefaults, homeCounties, reach, senderTimeZone, servesCounty } from './choices';
import { relayDuty, relaysFor } from './relays';
import { attentionFor } from './signal';
import { bundled, draftFor } from './testing/plans';

const sender = (plan, authority, county?) => ({ plan, authority, county });

test('what an agency may send comes first, then what it may request', () => {
  const choices = eventChoices(bundled('ga'), sender('ga', 'county-ema', '13033'));
  expect(choices.slice(0, 5).map(({ code, standing }) => `${code} ${standing}`)).toEqual([
    'NUW allowed',
    'CDW request',
    'CEM request',
    'RHW request',
    'BZW refused',
  ]);
  expect(choices[2]).toMatchObject({ via: ['gema'], source: 'Georgia plan, 4.h', use: expect.stringContaining('dam') });
});

test.each([
  ['nc', 'ncshp', 'CAE', { durationMinutes: 180, locations: ['037000'] }],
  ['nc', 'ncem', 'CEM', {}],
  ['ak', 'des', 'RWT', { durationMinutes: 15, locations: ['002000'] }],
  ['al', 'broadcaster', 'RWT', { durationMinutes: 30 }],
  ['oh-se', 'lp-station', 'RMT', { locations: ['039009', '039053', '039105', '039115', '039167'] }],
])('%s %s starts a %s with %j', (plan, authority, event, defaults) => {
  expect(eventDefaults(bundled(plan), sender(plan, authority), event)).toStrictEqual(defaults);
});

test('reach, homes, directors and time zone come from the plan', () => {
  const ohio = bundled('oh-se');
  expect(reach(ohio, sender('oh-se', 'county-ema'))).toMatchObject({ counties: { length: 5 }, wholeState: false });
  expect(reach(ohio, sender('oh-se', 'ohio-ema'))).toMatchObject({ counties: { length: 88 }, wholeState: true });
  expect(homeCounties(bundled('ga'), 'county-ema')).toHaveLength(159);
  expect(homeCounties(ohio, 'nws')).toBeUndefined();
  expect(directors(bundled('al'), sender('al', 'nws')).map(({ id }) => id)).toEqual(['aema']);
  expect(senderTimeZone(bundled('ak'), sender('ak', 'des'))).toBe('America/Anchorage');
});

test.each([
  ['oh-se', ['county-sheriff', '39009'], ['local-official', '39009'], true],
  ['oh-se', ['county-sheriff', '39053'], ['local-official', '39009'], false],
  ['nc', ['ncem'], ['county-ema', '37021'], true],
  ['nc', ['lp-station', '37183'], ['county-ema', '37063'], true],
  ['nc', ['lp-station', '37183'], ['county-ema', '37021'], false],
])('%s: %j serves %j: %s', (plan, taker, requester, serves) => {
  expect(servesCounty(bundled(plan), sender(plan, ...taker), sender(plan, ...requester))).toBe(serves);
});

test.each([
  ['ga', {}, { tone: 'two-tone', seconds: 8 }],
  ['nc', { authority: 'nws', event: 'TOR' }, { tone: 'weather', seconds: 10 }],
  ['nc', { authority: 'nws', event: 'RWT', message: undefined }, { tone: 'weather', seconds: 8 }],
  ['ak', { authority: 'nws', event: 'RWT', message: undefined }, { tone: 'weather', seconds: 10 }],
  ['ak', { event: 'RWT' }, undefined],
])('the attention signal of %s %j is %j', (plan, changes, attention) => {
  expect(attentionFor(bundled(plan), draftFor(plan, changes))).toEqual(attention);
});

test.each([
  ['nc', '037011', ['LP-1 WEND-FM', 'LP-2 WKBC-FM', 'Weather radio WNG-52', 'Weather radio WNG-588']],
  ['nc', '037037', ['SP-1 WQDR-FM', 'SP-2 WDCG-FM', 'LP-1 WQDR-FM', 'LP-2 WDCG-FM', 'Weather radio WXL-58']],
  ['oh-se', '039053', ['LP-1 WOUB-FM', 'LP-2 WXTQ-FM', 'Weather radio KIH-39', 'Weather radio KZZ-46']],
  ['al', '401041', ['Weather radio Dozier', 'Weather radio Montgomery']],
  ['oh-se', '039171', ['Weather radio KXI-94', 'Weather radio WXL-51']],
  ['al', '001053', []],
  ['ga', '013121', []],
])('under %s, %s is served by %j', (plan, location, stations) => {
  const serving = relaysFor(bundled(plan), [location]).serving.filter(({ role }) => role !== 'Participating');
  expect(serving.map(({ role, name }) => `${role} ${name}`)).toEqual(stations);
});

test('stations that the plan does not tie to counties, and counties without a station, are told apart', () => {
  expect(relaysFor(bundled('ga'), ['013121'])).toMatchObject({ unplaced: { length: 55 }, withoutPrimary: [] });
  expect(relaysFor(bundled('oh-se'), ['039009', '039035']).withoutPrimary).toEqual(['39035']);
  expect(relaysFor(bundled('nc'), ['037000']).withoutPrimary).toEqual([]);
});

test.each([
  ['nc', 'EVI', 'mandatory'],
  ['nc', 'ADR', 'optional'],
  ['ga', 'CEM', 'recommended'],
  ['ga', 'SVR', 'optional'],
  ['al', 'LAE', 'mandatory'],
  ['ak', 'CEM', 'unknown'],
  ['ak', 'RMT', 'mandatory'],
  ['oh-se', 'RWT', 'logged'],
])('%s makes %s %s for stations', (plan, event, duty) => {
  expect(relayDuty(bundled(plan), event)).toBe(duty);
});
