import { expect, onTestFinished, test, vi } from 'vitest';
import { getAlert } from '@shared/api/alerts';
import { getFeed, getFeedUpdate, getSigningKey, setFeed } from '@shared/api/cap';
import { listLog } from '@shared/api/log';
import { getSession } from '@shared/api/session';
import { verifyLog } from '@server/audit/verify';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { alertsLeftOut } from './left-out';
import { poll } from './testing/station';

async function withFeed() {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.athens);
  await desk.call(setFeed, { body: { on: true, address: 'https://eas.example.org' } });
  const station = studio.stranger();
  async function send(from = desk, changes = {}) {
    const { body: alert } = await from.release(from.draft({ message: 'Stay inside.', ...changes }));
    await from.report(alert, { type: 'started' });
    await from.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
    return alert;
  }
  const listed = async () => (await poll(station)).map(({ link }) => /[\da-f-]{36}/.exec(link)[0]);
  return { ...studio, desk, station, send, listed, db: studio.context.db };
}

test('an agency whose name is cut in the middle of a character is on the feed', async () => {
  const { join, send, listed } = await withFeed();
  const alert = await send(await join({ ...AGENCIES.gallia, name: `${'a'.repeat(63)}𝐀` }));
  expect(await listed()).toEqual([alert.id]);
});

test('a message that cannot be signed is left out alone, says so, and returns when it can', async () => {
  const { join, send, listed, db, context, clock } = await withFeed();
  const gallia = await join(AGENCIES.gallia);
  await gallia.call(getSigningKey);
  const key = db.updateTable('settings').where('key', '=', 'cap-signing-key').where('owner', '=', gallia.agency.id);
  const { value } = await key.set({ owner: gallia.agency.id }).returning('value').executeTakeFirst();
  await key.set({ value: JSON.stringify({ ...JSON.parse(value), privateKey: 'damaged' }) }).execute();

  const [bad, good] = [await send(gallia), await send()];
  const outcome = async () => (await gallia.call(getAlert, { params: bad })).deliveries.at(-1).outcome.status;
  await expect.poll(outcome, { timeout: 20_000 }).toBe('left-out');
  expect(await listed()).toEqual([good.id]);
  expect(await alertsLeftOut(context)).toMatchObject([{ id: bad.id }]);
  expect((await gallia.call(listLog, { query: { mode: 'live', search: 'cannot fetch' } })).rows).not.toEqual([]);

  await key.set({ value }).execute();
  clock.advance(30);
  expect(await listed()).toEqual([bad.id, good.id]);
  await expect.poll(outcome, { timeout: 20_000 }).toBe('published');
  expect((await verifyLog(context)).intact).toBe(true);
});

test('a correction that is damaged in the database stops nothing else, and its false alert does not return', async () => {
  const { join, desk, send, listed, db, clock } = await withFeed();
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  const first = await send();
  clock.advance(60);
  const correction = await send(desk, { follows: { alertId: first.id, kind: 'correction' }, message: 'False alarm.' });
  await db.updateTable('alerts').set({ release: '{' }).where('id', '=', correction.id).execute();

  const other = await send(await join(AGENCIES.gallia));
  expect(await listed()).toEqual([other.id]);
  expect(printed.mock.calls).toEqual([[expect.stringContaining(correction.id)]]);
});

test('a log entry that cannot be read leaves its alert on the feed', async () => {
  const { send, listed, db } = await withFeed();
  const alert = await send();
  const entry = await db
    .selectFrom('log')
    .select(['at', 'kind', 'mode', 'agencyId', 'personId', 'person', 'subjectId', 'summary'])
    .where('kind', '=', 'alert-outcome')
    .executeTakeFirstOrThrow();
  await db
    .insertInto('log')
    .values({ ...entry, seq: 1000, details: '{', hash: 'damaged' })
    .execute();
  expect(await listed()).toEqual([alert.id]);
});

test('after the clock is set back, a new alert still moves `update` forward', async () => {
  const { station, desk, send, clock } = await withFeed();
  const updated = ({ body }) => /<updated>(.*?)</.exec(body)[1];
  await send();
  const before = await station.send(getFeedUpdate);
  clock.advance(-3600);
  await send(desk, { event: 'FRW' });
  const after = await station.send(getFeedUpdate, {}, { 'if-none-match': before.headers.etag });
  expect(after.status).toBe(200);
  expect(updated(after) > updated(before)).toBe(true);
});

test('an alert that only seemed to expire, on a clock that ran ahead, returns when that is put right', async () => {
  const { send, listed, clock } = await withFeed();
  const alert = await send();
  clock.advance(86_400);
  expect(await listed()).toEqual([]);
  clock.advance(-86_400);
  expect(await listed()).toEqual([alert.id]);
});

test('the feed, and nothing else, answers at the address that was saved', async () => {
  const { station } = await withFeed();
  const status = async (operation, host) => (await station.send(operation, {}, { host })).status;
  expect([await status(getFeed, 'eas.example.org'), await status(getFeedUpdate, 'eas.example.org:443')]).toEqual([
    200, 200,
  ]);
  expect([await status(getFeed, 'other.example.org'), await status(getSession, 'eas.example.org')]).toEqual([403, 403]);
});
