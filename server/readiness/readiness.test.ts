import { statfs } from 'node:fs/promises';
import { sql } from 'kysely';
import { afterEach, expect, test, vi } from 'vitest';
import { setFeed, setFeedOnly } from '@shared/api/cap';
import { setContacts } from '@shared/api/contacts';
import { getReadiness, getReady, logLineCheck, recheck } from '@shared/api/readiness';
import { getHealth } from '@shared/api/system';
import { readHead } from '@server/log/head';
import { createSpeaker } from '@server/speech/speaker';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { lineOf } from './check';
import { lineAt } from './testing/lines';

vi.mock('node:fs/promises', { spy: true });
vi.mock('@server/speech/speaker', { spy: true });

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const DAY_SECONDS = 86_400;
const ALASKA = { name: 'Alaska DES', plan: 'ak', authority: 'des' };
const GEMA_DESK = { kind: 'agency', authority: 'gema', name: 'Warning point', phone: '404-555-0142' };
const WEEKLY_TEST = { event: 'RWT', locations: ['002000'], durationMinutes: 15, message: undefined };
const eventually = (expectation) => vi.waitFor(expectation, { timeout: 15_000, interval: 250 });

async function play(desk, ending) {
  const { body: alert } = await desk.release(desk.draft(WEEKLY_TEST));
  await desk.report(alert, { type: 'started' });
  expect((await desk.report(alert, ending)).status).toBe(200);
}

/** Makes the database refuse new rows in one table, and gives the function that mends it. */
async function breakTable({ db, dialect }, table) {
  const [breaking, mending] =
    dialect === 'sqlite'
      ? [
          `create trigger broken before insert on ${table} begin select raise(abort, 'broken'); end`,
          'drop trigger broken',
        ]
      : [
          `alter table ${table} add constraint broken check (false) not valid`,
          `alter table ${table} drop constraint broken`,
        ];
  await sql.raw(breaking).execute(db);
  return () => sql.raw(mending).execute(db);
}

test('a new studio could send, each line that is not good says what to do, and asking logs nothing', async () => {
  const { join, stranger, context } = await startStudio();
  const desk = await join(AGENCIES.athens);
  const head = await readHead(context);
  const { lines } = await desk.call(getReadiness);
  expect(lines.filter(({ level, advice }) => level === 'warning' && advice).map(({ id }) => id)).toEqual(
    expect.arrayContaining(['proof', 'backup']),
  );
  const checks = Object.fromEntries(lines.map(({ id, level }) => [id, level]));
  expect(checks).toMatchObject({ database: 'good', clock: 'good', log: 'info', speech: 'info' });
  expect(await stranger().call(getReady)).toEqual({ status: 'needs-attention', checks });
  expect(await readHead(context)).toEqual(head);
});

test('while the log cannot be written, health stays 200 and readiness says no', async () => {
  const { join, stranger, context } = await startStudio();
  const desk = await join(ALASKA);
  const mend = await breakTable(context, 'log');
  expect((await stranger().send(getHealth)).status).toBe(200);
  expect(await stranger().send(getReady)).toMatchObject({
    status: 503,
    body: { status: 'not-ready', checks: { database: 'failed' } },
  });
  await mend();
  vi.mocked(createSpeaker).mockReturnValueOnce({ speak: async () => ({ samples: [1] }), close: async () => undefined });
  await (await join(ALASKA)).call(recheck);
  expect(await lineAt(desk, 'database')).toMatchObject({ level: 'good' });
  await eventually(async () => expect((await stranger().send(getReady)).status).toBe(200));
});

test.skipIf(process.env.TEST_POSTGRES_URL)('a read-only database is named, with what to do', async () => {
  const { join, context } = await startStudio();
  const desk = await join(ALASKA);
  await sql`pragma query_only = on`.execute(context.db);
  expect(await lineAt(desk, 'database')).toMatchObject({
    level: 'failed',
    found: expect.stringContaining('readonly'),
    advice: expect.stringContaining('permissions'),
  });
});

test('a release that fails for a cause that no trial foresaw stands until one succeeds', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const { join, stranger, context } = await startStudio();
  const desk = await join(ALASKA);
  const mend = await breakTable(context, 'alerts');
  expect((await desk.release(desk.draft(WEEKLY_TEST))).status).toBe(500);
  expect(await stranger().send(getReady)).toMatchObject({ status: 503, body: { checks: { releases: 'failed' } } });
  await mend();
  await play(desk, { type: 'aborted' });
  expect(await lineAt(desk, 'releases')).toBeUndefined();
});

test.skipIf(process.env.TEST_POSTGRES_URL).each([
  [20, 'failed', '20 MB is free.'],
  [500, 'warning', '500 MB is free.'],
  [2048, 'good', '2.0 GB is free.'],
])('a disk with %i MB free is %s', async (megabytes, level, found) => {
  const desk = await (await startStudio()).join(ALASKA);
  vi.mocked(statfs).mockResolvedValueOnce({ bavail: megabytes * 256, bsize: 4096 });
  expect(await lineAt(desk, 'disk')).toMatchObject({ level, found });
});

test('a clock that has gone back is noticed, even after a later entry', async () => {
  const { join, clock } = await startStudio();
  await join(ALASKA);
  clock.advance(-3600);
  expect(await lineAt(await join(ALASKA), 'clock')).toMatchObject({
    level: 'warning',
    found: 'It is 1 h behind an entry in the log.',
  });
});

test('speech is tried, and a dead voice fails it', async () => {
  const { join } = await startStudio();
  await join(ALASKA);
  const desk = await join(ALASKA);
  const speak = () => Promise.reject(new Error('The voice is dead.'));
  vi.mocked(createSpeaker).mockReturnValueOnce({ speak, close: async () => undefined });
  await desk.call(recheck);
  expect(await lineAt(desk, 'speech')).toMatchObject({ level: 'failed', found: 'The voice is dead.' });
  await desk.call(recheck);
  expect(await lineAt(desk, 'speech')).toMatchObject({ level: 'good' });
});

test('the encoder is proved by the newest evidence, for a month, and for its own agency alone', async () => {
  const { join, clock } = await startStudio();
  const [desk, other] = [await join(ALASKA), await join(AGENCIES.athens)];
  const after = async (seconds, act) => {
    clock.advance(seconds);
    await act?.();
    return (await lineAt(desk, 'proof')).level;
  };
  const finished = (kind) => () => play(desk, { type: 'finished', proof: { kind } });
  const checked = (verdict) => () => desk.call(logLineCheck, { body: { verdict, levelDbfs: -12 } });

  expect(await after(0, finished('no-return-input'))).toBe('warning');
  expect(await after(1000, finished('heard-back'))).toBe('good');
  expect(await lineAt(desk, 'proof')).toMatchObject({ at: clock.time.toISOString() });
  expect((await lineAt(other, 'proof')).level).toBe('warning');
  expect(await after(1000, finished('not-heard'))).toBe('warning');
  expect(await after(1000, checked('clipping'))).toBe('warning');
  expect(await after(1000, checked('good'))).toBe('good');
  expect(await after(30 * DAY_SECONDS)).toBe('good');
  expect(await after(2 * DAY_SECONDS)).toBe('warning');

  await desk.call(setFeed, { body: { on: true, address: 'http://127.0.0.1:8520' } });
  await desk.call(setFeedOnly, { body: { feedOnly: true } });
  expect(await lineAt(desk, 'proof')).toBeUndefined();
});

test('after the clock is set back, an older proof does not hide a newer failure', async () => {
  const { join, clock } = await startStudio();
  const desk = await join(ALASKA);
  const anHourEarlier = async (act) => {
    clock.advance(-3600);
    await act();
    return (await lineAt(desk, 'proof')).level;
  };
  const finished = (kind) => () => play(desk, { type: 'finished', proof: { kind } });
  const checked = (verdict) => () => desk.call(logLineCheck, { body: { verdict, levelDbfs: -12 } });

  expect(await anHourEarlier(finished('heard-back'))).toBe('good');
  expect(await anHourEarlier(finished('not-heard'))).toBe('warning');
  expect(await anHourEarlier(checked('good'))).toBe('good');
  expect(await anHourEarlier(finished('not-heard'))).toBe('warning');
});

test.each([
  ['a county that must ask the state', AGENCIES.fulton, undefined],
  ['a county that sends for itself', AGENCIES.athens, 'warning'],
  ['a county that may send one code', { ...AGENCIES.fulton, county: '13033' }, 'warning'],
])('only an agency that sends to stations has an encoder to prove: %s', async (_, agency, level) => {
  const desk = await (await startStudio()).join(agency);
  expect((await lineAt(desk, 'proof'))?.level).toBe(level);
});

test.each([
  ['saves its number', (desk) => desk.call(setContacts, { body: { contacts: [GEMA_DESK] } })],
  ['is joined by it', (_, studio) => studio.join(AGENCIES.gema)],
])('a county that must ask the state is warned until it %s', async (_, mend) => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.fulton);
  expect(await lineAt(desk, 'numbers')).toMatchObject({ level: 'warning', found: expect.stringContaining('GEMA') });
  await mend(desk, studio);
  expect(await lineAt(desk, 'numbers')).toMatchObject({ level: 'good' });
  expect(await lineAt(await studio.join(AGENCIES.athens), 'numbers')).toBeUndefined();
});

test('a weekly test is due, then missed, then done', async () => {
  const { join, clock } = await startStudio();
  const desk = await join(ALASKA);
  expect(await lineAt(desk, 'tests')).toMatchObject({
    level: 'info',
    found: expect.stringContaining('week’s test is due'),
  });
  clock.advance(7 * DAY_SECONDS);
  expect(await lineAt(desk, 'tests')).toMatchObject({ level: 'warning', found: expect.stringContaining('Last week') });
  await play(desk, { type: 'finished', proof: { kind: 'no-return-input' } });
  expect((await lineAt(desk, 'tests')).found).not.toContain('week');
});

test('a check that hangs or throws spoils its own line, and fails only if it is vital', async () => {
  vi.useFakeTimers();
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const hanging = lineOf({ id: 'a', vital: true, look: () => new Promise(() => undefined) });
  await vi.runAllTimersAsync();
  expect(await hanging).toMatchObject({ level: 'failed', found: 'No answer came in 5 s.' });
  expect(await lineOf({ id: 'b', look: () => Promise.reject(new Error('bug')) })).toMatchObject({ level: 'warning' });
});
