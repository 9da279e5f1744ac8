import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { releaseAlert } from '@shared/api/alerts';
import { AGENCIES } from '@server/testing/client';
import { freshLocation, startStudio } from '@server/testing/studio';
import { databaseFault } from './faults';
import { openStore } from './open';

const onPostgres = Boolean(process.env.TEST_POSTGRES_URL);

async function readyToRelease(options) {
  const studio = await startStudio(options);
  const desk = await studio.join(AGENCIES.athens);
  const body = await desk.order(desk.draft());
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());
  return { studio, printed, release: () => desk.send(releaseAlert, { body }) };
}

/** Stands before the test's PostgreSQL. While `frozen` it passes nothing on and closes nothing, as a hung machine does. */
async function freezable(location) {
  const url = new URL(location.databaseUrl);
  const { hostname, port } = url;
  const line = { frozen: false };
  const proxy = createServer((near) => {
    const far = connect(port, hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => line.frozen || to.write(bytes));
      from.on('close', () => to.destroy()).on('error', () => undefined);
    }
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  url.host = `127.0.0.1:${proxy.address().port}`;
  return { line, location: { ...location, databaseUrl: url.href } };
}

test.skipIf(onPostgres)('a full disk is named at release, and the alert goes once there is space', async () => {
  const { studio, printed, release } = await readyToRelease();
  const run = (statement) => sql.raw(statement).execute(studio.context.db);
  await run('vacuum');
  await run('pragma max_page_count = 1');
  await run(`create temp trigger bulky after insert on alerts begin update agencies set name = zeroblob(1e5); end`);
  expect(await release()).toMatchObject({
    status: 503,
    body: { code: 'database', message: expect.stringContaining('disk is full') },
  });
  expect(printed).toHaveBeenLastCalledWith('POST /api/alerts', expect.stringContaining('disk is full'));
  await run('drop trigger bulky');
  await run('pragma max_page_count = 1000000');
  expect((await release()).status).toBe(200);
});

test.skipIf(onPostgres)('a full disk is named even where SQLite has rolled back by itself', async () => {
  const { db } = (await startStudio()).context;
  await sql`pragma max_page_count = 1`.execute(db);
  const row = { owner: 'test', key: 'bulky', value: 'x'.repeat(100_000) };
  const write = db.transaction().execute((tx) => tx.insertInto('settings').values(row).execute());
  await expect(write).rejects.toThrow('disk is full');
});

test('words that begin like a fault’s code are no fault', () => {
  expect(databaseFault(new Error('08-12-2026.sqlite exists already'))).toBeUndefined();
  expect(databaseFault(Object.assign(new Error('connection failure'), { code: '08006' }))).toBe('unreachable');
});

test.runIf(onPostgres)('a PostgreSQL that falls silent is given up on, and used again when it wakes', async () => {
  const { line, location } = await freezable(await freshLocation());
  const { release } = await readyToRelease({ location, silenceMs: 3000 });
  line.frozen = true;
  expect(await release()).toMatchObject({
    status: 503,
    body: { code: 'database', message: expect.stringContaining("encoder's own panel") },
  });
  line.frozen = false;
  await vi.waitFor(async () => expect((await release()).status).toBe(200), 20_000);
});

test('a PostgreSQL that signs the studio in and then says nothing is given up on at the start', async () => {
  // AuthenticationOk, then ReadyForQuery.
  const welcome = Buffer.from('R\0\0\0\x08\0\0\0\0Z\0\0\0\x05I', 'latin1');
  const heard = [];
  const silent = createServer((socket) => {
    socket.on('data', (bytes) => heard.push(String(bytes)) === 1 && socket.write(welcome)).on('error', () => undefined);
  }).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  onTestFinished(() => void silent.close());
  const location = { dataDir: '', databaseUrl: `postgres://studio@127.0.0.1:${silent.address().port}/studio` };
  await expect(openStore(location, { silenceMs: 1000 })).rejects.toThrow(/^PostgreSQL cannot be used/);
  expect(heard.join()).toContain('select');
});
