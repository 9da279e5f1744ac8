import { expect, test } from 'vitest';
import { amend, amendmentSchema } from './amendment';
import { check } from './check';
import { describeChanges } from './plan-changes';
import { findAuthority } from './standing';
import { bundled, draftFor, NOW, planFrom } from './testing/plans';

const ohio = bundled('oh');
const MEMO = 'amendment of 2027-02-01 (Memo 7)';
const attempt = (plan, change) =>
  amend(plan, amendmentSchema.parse({ reference: 'Memo 7', date: '2027-02-01', changes: [change] }));
const edited = (plan, change) => planFrom(attempt(plan, change).value);
const area = (name) => ohio.areas.find((each) => each.name === name);

test('an area that is redrawn and renamed moves its counties’ reach, and keeps its stations', () => {
  const was = area('Youngstown');
  const plan = edited(ohio, { kind: 'area', was, to: { ...was, name: 'Valley', counties: ['39099', '39151'] } });
  const verdict = (under) => check(under, draftFor('oh', { locations: ['039099'] }), { now: NOW }).verdict;
  expect([verdict(ohio), verdict(plan)]).toEqual(['request', 'allowed']);
  expect(describeChanges(ohio, plan)).toEqual([
    'Area Valley: Mahoning County and Stark County.',
    'Station WMXY (LP-1): 98.9; Youngstown; serves Valley (before: 98.9; Youngstown; serves Youngstown).',
    expect.stringContaining('WYSU'),
    'Area Youngstown: removed (before: Columbiana County, Mahoning County, and Trumbull County).',
  ]);
});

test('only the rules that an edit adds or alters cite it', () => {
  const was = findAuthority(ohio, 'county-ema');
  const grants = [{ may: 'send', events: ['RWT'], section: 'X.A' }, ...was.grants];
  const plan = edited(ohio, { kind: 'authority', was, to: { ...was, grants } });
  const after = findAuthority(plan, 'county-ema');
  expect([after.section, ...after.grants.map(({ section }) => section)]).toEqual([
    was.section,
    MEMO,
    'X.A, X.C',
    'X.A-C',
  ]);
  expect(describeChanges(ohio, plan)).toEqual(['County EMA (each county), RWT: may send (before: may not send).']);
});

const { monthly, scripts } = ohio.tests;

test.each([
  [{ kind: 'calendar', to: { monthly, periods: { section: '-', RMT: 30 } } }, 'Period of RMT: 30 minutes.'],
  [
    { kind: 'message', to: { voice: { ...ohio.voice, maxSeconds: 90 }, scripts } },
    'Voice: at most 90 seconds (before: at most 120 seconds).',
  ],
  [
    { kind: 'event', to: { code: 'CEM', use: { section: '-', text: 'Rarely.' } } },
    'Use of Civil Emergency Message: Rarely.',
  ],
  [
    { kind: 'station', to: { section: '-', name: 'WXYZ', role: 'LP-3', area: 'Lima' } },
    'Station WXYZ (LP-3): serves Lima.',
  ],
  [
    { kind: 'codes', to: { ...ohio.codes, listed: ohio.codes.listed.filter((code) => code !== 'DMO') } },
    'Practice/Demo Warning (DMO) leaves the list of codes.',
  ],
])('edit %# is told in words', (change, sentence) => {
  expect(describeChanges(ohio, edited(ohio, change))).toContain(sentence);
});

test.each([
  [
    { kind: 'authority', was: findAuthority(ohio, 'ohio-ema') },
    /Rule 2 of County EMA still names Ohio EMA[^]*The test calendar still names/,
  ],
  [
    { kind: 'codes', to: { ...ohio.codes, listed: ohio.codes.listed.filter((code) => code !== 'RWT') } },
    /Rule 1 of Broadcast station or cable system still names RWT/,
  ],
  [
    { kind: 'calendar', to: { monthly: { ...monthly, turns: monthly.turns.slice(1) } } },
    /The test calendar: No turn has month 1, 7, 11/,
  ],
  [{ kind: 'area', to: area('Lima') }, /"Lima" is given twice/],
  [{ kind: 'area', was: { ...area('Lima'), counties: ['39003'] } }, /Someone has changed Lima/],
  [{ kind: 'area', was: area('Lima'), to: area('Lima') }, /change nothing/],
])('edit %# is explained, and does not apply', (change, reason) => {
  expect(attempt(ohio, change)).toEqual({ ok: false, reason: expect.stringMatching(reason) });
});
