import { getISO } from 'temporal-polyfill/fns/Calendar';
import * as PlainDate from 'temporal-polyfill/fns/PlainDate';
import { describe, expect, test } from 'vitest';
import { bundledPlans } from '@shared/plans/bundled';
import { writeCalendarFile } from './calendar-file';
import { fileOf } from '@shared/plans/plan';
import { nextMonthlyTests } from './calendar';
import { monthlyStatus, weeklyStatus } from './status';
import { isInWindow, sunsetOn } from './window';
import { bundled, planFrom } from '@shared/plans/testing/plans';

const sender = (plan, authority, county?) => ({ plan, authority, county });
const year = (plan, authority, now, county?) =>
  nextMonthlyTests(bundled(plan), sender(plan, authority, county), new Date(now));
const iso = ({ start, end }) => [start.toISOString().slice(0, 16), end.toISOString().slice(0, 16)];

test('Georgia’s tests keep their local time through both clock changes and the new year', () => {
  expect(year('ga', 'gema', '2026-11-20T00:00Z').map(({ window }) => iso(window)[0])).toEqual([
    '2026-12-16T09:45',
    '2027-01-20T16:45',
    '2027-02-18T03:45',
    '2027-03-17T16:45',
    '2027-04-21T04:45',
    '2027-05-19T17:45',
    '2027-06-16T05:45',
    '2027-07-21T18:45',
    '2027-08-18T06:45',
    '2027-09-15T19:45',
    '2027-10-20T07:45',
    '2027-11-17T21:45',
  ]);
});

test('it is still December in the county when it is January in UTC', () => {
  expect(year('nc', 'ncem', '2027-01-01T03:00Z')[0]!.month).toBe('2026-12');
  expect(year('nc', 'ncem', '2027-01-01T05:01Z')[0]!.month).toBe('2027-01');
});

test('the first full week starts on the first Sunday, even when the clocks change that day', () => {
  const [november] = year('al', 'aema', '2027-10-31T12:00Z');
  expect([november!.days[0]!.date, november!.days.length]).toEqual(['2027-11-07', 7]);
  expect(iso(november!.window)[0]).toBe('2027-11-07T14:30');
});

test('Ohio’s rota names each month’s originator, and its script', () => {
  const tests = year('oh-se', 'county-ema', '2027-01-01T12:00Z', '39105');
  expect(tests.filter(({ ours }) => ours).map(({ month }) => month.slice(5))).toEqual(['01', '05', '07', '09']);
  expect(tests[0]!.script).toContain('in Meigs County');
  expect(tests[1]!.script).toContain('[LP-1 or LP-2] station in [county]');
  expect(tests[2]!.days.map(({ date }) => date.slice(8))).toEqual(['03', '10', '17', '24', '31']);
});

describe('sunset', () => {
  const on = (plan, county, day) =>
    sunsetOn(bundled(plan), sender(plan, 'broadcaster', county), PlainDate.fromString(day, getISO));

  // The sunrise equation, worked for each county's latitude and longitude, gives these to within a few minutes.
  test.each([
    ['nc', '37183', '2027-06-21', '2027-06-21T20:34-04:00'],
    ['nc', '37183', '2027-12-21', '2027-12-21T17:05-05:00'],
    ['al', '01097', '2027-03-20', '2027-03-20T19:04-05:00'],
  ])('in %s %s on %s', (plan, county, day, expected) => {
    expect(Math.abs(on(plan, county, day).at.getTime() - Date.parse(expected))).toBeLessThan(3 * 60_000);
  });

  test('does not come on the North Slope in June or December', () => {
    expect(on('ak', '02185', '2027-06-21').sun).toBe('stays-up');
    expect(on('ak', '02185', '2027-12-21').sun).toBe('stays-down');
  });

  test('leaves the federal hours defined in the far north', () => {
    const plan = planFrom({ ...fileOf(bundled('ak')), tests: {} });
    const tests = nextMonthlyTests(plan, sender('ak', 'des', '02185'), new Date('2027-01-01T12:00Z'));
    expect(tests).toHaveLength(12);
    expect(tests[0]!.days[0]).toMatchObject({ sunset: { sun: 'stays-down' }, spans: { length: 1 } });
    expect(tests[5]!.days[20]!.spans.map(iso)).toEqual([['2027-06-21T08:00', '2027-06-21T16:30']]);
  });

  test('after midnight delays the night', () => {
    const plan = bundled('ak');
    const night = (time) =>
      isInWindow(plan, sender('ak', 'des', '02090'), { from: 'sunset', until: '08:30' }, new Date(time));
    expect(['2027-06-21T23:30-08:00', '2027-06-22T00:10-08:00', '2027-06-22T01:30-08:00'].map(night)).toEqual([
      false,
      false,
      true,
    ]);
  });
});

test.each(bundledPlans())('$id has twelve open windows, and the check accepts both ends of each', (plan) => {
  const who = sender(plan.id, 'broadcaster', plan.geography.counties[1]!.fips);
  const tests = nextMonthlyTests(plan, who, new Date('2027-01-31T23:00Z'));
  expect(new Set(tests.map(({ month }) => month)).size).toBe(12);
  for (const { turn, window } of tests) {
    expect(isInWindow(plan, who, turn, window!.start)).toBe(true);
    expect(isInWindow(plan, who, turn, new Date(window!.end.getTime() - 1))).toBe(true);
  }
});

describe('status', () => {
  const ledger = (plan, authority, now, sent = []) => ({
    plan: bundled(plan),
    sender: sender(plan, authority),
    now: new Date(now),
    sent,
  });
  const rwt = (issuedAt) => [{ event: 'RWT', issuedAt }];

  test.each([
    ['al', 'broadcaster', '2027-01-12T18:00Z', [], 'due'],
    ['al', 'broadcaster', '2027-01-12T18:00Z', rwt('2027-01-10T06:00Z'), 'done'],
    ['al', 'broadcaster', '2027-01-12T18:00Z', rwt('2027-01-10T05:59Z'), 'due'],
    ['al', 'broadcaster', '2027-01-05T18:00Z', [], 'replaced'],
    ['al', 'aema', '2027-01-12T18:00Z', [], 'not-ours'],
    ['nc', 'ncem', '2027-01-12T18:00Z', [], 'upcoming'],
    ['nc', 'ncem', '2027-01-13T18:00Z', [], 'due'],
    ['nc', 'ncem', '2027-01-14T18:00Z', [], 'missed'],
    ['nc', 'ncem', '2027-01-14T18:00Z', [{ event: 'RMT', issuedAt: '2027-01-11T18:00Z' }], 'replaced'],
  ])('weekly: %s %s at %s with %j is %s', (plan, authority, now, sent, status) => {
    expect(weeklyStatus(ledger(plan, authority, now, sent)).status).toBe(status);
  });

  test('nothing was missed before the log began', () => {
    const newcomer = { ...ledger('nc', 'ncem', '2027-01-14T18:00Z'), since: '2027-01-11T12:00:00Z' };
    expect([weeklyStatus(newcomer, 1).status, weeklyStatus(newcomer).status]).toEqual(['unrecorded', 'missed']);
  });

  test('last week’s test was missed once its Saturday is over', () => {
    expect(weeklyStatus(ledger('nc', 'broadcaster', '2027-01-03T05:01Z'), 1).status).toBe('missed');
    expect(weeklyStatus(ledger('nc', 'broadcaster', '2027-01-03T05:01Z', rwt('2026-12-31T12:00Z')), 1).status).toBe(
      'done',
    );
  });

  test.each([
    ['gema', '2027-01-19T17:00Z', [], 'upcoming'],
    ['gema', '2027-01-20T17:00Z', [], 'due'],
    ['gema', '2027-01-20T17:16Z', [], 'missed'],
    ['gema', '2027-01-21T17:00Z', [{ event: 'RMT', issuedAt: '2027-01-20T16:46Z' }], 'done'],
    ['gema', '2027-01-21T17:00Z', [{ event: 'RMT', issuedAt: '2026-12-16T09:46Z' }], 'missed'],
    ['gbi', '2027-01-21T17:00Z', [], 'not-ours'],
  ])('monthly: %s at %s with %j is %s', (authority, now, sent, status) => {
    expect(monthlyStatus(ledger('ga', authority, now, sent)).status).toBe(status);
  });
});

describe('the calendar file', () => {
  const written = (plan, authority) =>
    writeCalendarFile(plan, sender(plan.id, authority), new Date('2027-01-01T12:00Z'));

  test('has an appointment for a set time, and whole days for a week', () => {
    const georgia = written(bundled('ga'), 'gema');
    expect(georgia.match(/^BEGIN:VEVENT\r$/gm)).toHaveLength(12);
    expect(georgia).toContain('DTSTART:20270120T164500Z\r\nDTEND:20270120T171500Z');
    expect(written(bundled('al'), 'aema')).toContain('DTSTART;VALUE=DATE:20270103\r\nDTEND;VALUE=DATE:20270110');
  });

  test('keeps a plan’s words as text', () => {
    const file = written({ ...bundled('nc'), name: 'A\nBEGIN:VEVENT', citeAs: 'B;\r\nEND:VEVENT' }, 'ncem');
    expect(file.match(/^(BEGIN|END):VEVENT/gm)).toHaveLength(24);
  });
});
