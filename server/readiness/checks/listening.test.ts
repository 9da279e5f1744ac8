import { expect, test } from 'vitest';
import { logLineCheck } from '@shared/api/readiness';
import { header, hear, standBy } from '@server/heard/testing/air';
import { lineOf } from '@server/readiness/check';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { returnSound, testsHeard, unsentHeaders } from './listening';

const DAY_SECONDS = 86_400;

async function athens() {
  const { join, clock, context } = await startStudio();
  const desk = await join(AGENCIES.athens);
  async function said(check) {
    const line = await lineOf(check, context, desk.agency);
    return line && `${line.level}: ${line.found}`;
  }
  return { desk, clock, said };
}

test('an agency with no return input, or none any more, has no line about one', async () => {
  const { desk, clock, said } = await athens();
  const all = () => Promise.all([returnSound, testsHeard, unsentHeaders].map(said));
  expect((await all()).filter(Boolean)).toEqual([]);
  await standBy(desk);
  expect((await all()).filter(Boolean)).toHaveLength(2);
  await standBy(desk, { status: 'off' });
  expect((await all()).filter(Boolean)).toEqual([]);
  await standBy(desk);
  clock.advance(31 * DAY_SECONDS);
  expect((await all()).filter(Boolean)).toEqual([]);
});

test('a silent or lost input is shown, though another is sound, and so is nothing listening', async () => {
  const { desk, clock, said } = await athens();
  await standBy(desk, { silentMs: 59_000 });
  expect(await said(returnSound)).toMatch(/^good/);
  await standBy(desk, { silentMs: 60_000 });
  clock.advance(1);
  await standBy(desk, { id: 'second', name: 'Tuner' });
  expect(await said(returnSound)).toBe('warning: Radio is silent.');
  await standBy(desk, { status: 'lost' });
  expect(await said(returnSound)).toMatch(/^warning: Radio cannot be opened/);
  clock.advance(200);
  expect(await said(returnSound)).toMatch(/^info: Nothing is listening now/);
});

test.each([
  ['a line check', (desk) => desk.call(logLineCheck, { body: { verdict: 'good', levelDbfs: -6 } })],
  ['its own alert', async (desk) => hear(desk, (await desk.release(desk.draft())).body.headers[0])],
])('silence is no fault on an input known by %s to be a loop-back, until it hears a station', async (_, prove) => {
  const { desk, said } = await athens();
  await standBy(desk, { silentMs: 90_000 });
  await prove(desk);
  expect(await said(returnSound)).toBe('info: Radio is silent, as a loop-back is between alerts.');
  await hear(desk, header());
  expect(await said(returnSound)).toBe('warning: Radio is silent.');
});

test('a week with no test heard is shown, counted from the last test or from the first day of listening', async () => {
  const { desk, clock, said } = await athens();
  await standBy(desk);
  clock.advance(7 * DAY_SECONDS - 1);
  expect(await said(testsHeard)).toMatch(/^info: None yet/);
  clock.advance(1);
  await hear(desk, header({ issuedAt: clock.time }));
  expect(await said(testsHeard)).toBe('warning: No test has been heard for a week.');
  await hear(desk, header({ originator: 'EAS', event: 'RWT', issuedAt: clock.time }));
  expect(await said(testsHeard)).toBe('good: The last was a Required Weekly Test, from KXXX/FM.');
  clock.advance(7 * DAY_SECONDS);
  expect(await said(testsHeard)).toMatch(/^warning/);
});

test('an alarm that nobody has seen is shown', async () => {
  const { desk, said } = await athens();
  await hear(desk, header({ stationId: 'ATHECOEM' }));
  expect(await said(unsentHeaders)).toMatch(/^warning: .*Tornado Warning, from ATHECOEM/);
});
