import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { HEARTBEAT, LIVE_UPDATES_PATH } from '@shared/api/system';
import { peopleAtDesks } from '@server/accounts/desks';
import { recordEntry } from '@server/log/record';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const eventually = (expectation) => vi.waitFor(expectation, { timeout: 15_000 });

async function listen(address, headers) {
  const socket = new WebSocket(address.replace('http', 'ws') + LIVE_UPDATES_PATH, { headers });
  const topics = [];
  socket.on('message', (data) => topics.push(...JSON.parse(data)));
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  return { socket, topics };
}

async function listening() {
  const studio = await startStudio();
  return { ...studio, address: await studio.app.listen({ host: '127.0.0.1', port: 0 }) };
}

test("a page hears of its own agency's changes, and of others' live alerts", async () => {
  const { join, address, context } = await listening();
  const [athens, gallia] = [await join(AGENCIES.athens), await join(AGENCIES.gallia)];
  const [own, other] = [
    await listen(address, { cookie: athens.cookie }),
    await listen(address, { cookie: gallia.cookie }),
  ];

  await recordEntry(context, athens, { kind: 'request-made', summary: 'A request' });
  await athens.release(athens.draft());
  await eventually(() => expect(own.topics).toEqual(expect.arrayContaining(['requests', 'alerts', 'log'])));
  await eventually(() => expect(other.topics).toContain('alerts'));
  expect(other.topics).not.toContain('requests');
});

test('a person is at her desk while a page is open', async () => {
  const { join, address, context } = await listening();
  const athens = await join(AGENCIES.athens);
  const present = () => peopleAtDesks(context, athens.agency.id);
  expect(await present()).toEqual([]);
  const { socket } = await listen(address, { cookie: athens.cookie });
  await eventually(async () => expect(await present()).toEqual([athens.person]));
  socket.close();
  await eventually(async () => expect(await present()).toEqual([]));
});

test.each([
  ['30 s later', 30],
  ['after the clock is set back', -3600],
])('%s, an open page counts only once it has sent a heartbeat', async (_, seconds) => {
  const { join, address, context, clock } = await listening();
  const athens = await join(AGENCIES.athens);
  const present = () => peopleAtDesks(context, athens.agency.id);
  const { socket } = await listen(address, { cookie: athens.cookie });
  await eventually(async () => expect(await present()).toHaveLength(1));
  clock.advance(seconds);
  const gallia = await join(AGENCIES.gallia);
  await listen(address, { cookie: gallia.cookie });
  await eventually(async () => expect(await peopleAtDesks(context, gallia.agency.id)).toHaveLength(1));
  expect(await present()).toEqual([]);
  socket.send(HEARTBEAT);
  await eventually(async () => expect(await present()).toHaveLength(1));
});

test('a page whose sign-in has run out is closed, so that nobody is said to be at its desk', async () => {
  const { join, address, context, clock } = await listening();
  const [athens, gallia] = [await join(AGENCIES.athens), await join(AGENCIES.gallia)];
  const { socket } = await listen(address, { cookie: athens.cookie });
  await eventually(async () => expect(await peopleAtDesks(context, athens.agency.id)).toHaveLength(1));
  const ended = { expiresAt: new Date(Date.now() - 1000).toISOString() };
  await context.db.updateTable('session').set(ended).where('userId', '=', athens.person.id).execute();
  clock.advance(30);

  await listen(address, { cookie: gallia.cookie });
  await eventually(() => expect(socket.readyState).toBe(WebSocket.CLOSED));
  expect(await peopleAtDesks(context, athens.agency.id)).toEqual([]);
});

test('nobody listens without a sign-in, or from another site', async () => {
  const { join, address } = await listening();
  const { cookie } = await join(AGENCIES.athens);
  await expect(listen(address, {})).rejects.toThrow('401');
  await expect(listen(address, { cookie, origin: 'https://other.example' })).rejects.toThrow('403');
});
