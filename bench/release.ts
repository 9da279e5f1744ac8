import { execFileSync } from 'node:child_process';
import { once, setMaxListeners } from 'node:events';
import { Agent, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { listAlertsInForce, listUnsettledAlerts, releaseAlert } from '@shared/api/alerts';
import { getFeed, setFeed } from '@shared/api/cap';
import { requestFor } from '@shared/api/request-for';
import { LIVE_UPDATES_PATH } from '@shared/api/system';
import { findState } from '@shared/geography/states';
import { AGENCIES } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { spread, timeMs } from './figures';
import { withStudio } from './running-studio';

const CONSOLES = 200;
const ACCOUNTS = 50;
const STATIONS = 500;
const POLL_MS = 15_000;
const RELEASES = 100;
const BETWEEN_RELEASES_MS = 2000;
/** A minute after its start, the server makes its daily checks. */
const IDLE_MINUTES = 3;

/** What an open composer reads, and reads again when it hears of a change. */
const WATCHED = [
  [listAlertsInForce, { query: { mode: 'live', plan: 'ga' } }],
  [listUnsettledAlerts, {}],
];

const memoryMb = (pid) => Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024);

/** Reads an answer and drops it: the load must cost the server its due, and this process as little as it can. */
function reader(address, counts) {
  const agent = new Agent({ keepAlive: true });
  return (url, headers) =>
    new Promise((resolve) => {
      const failed = () => resolve(void counts.failed++);
      get(new URL(url, address), { agent, headers }, (answer) => {
        counts[[200, 304].includes(answer.statusCode) ? 'answered' : 'failed']++;
        answer.resume().on('end', () => resolve(answer.headers.etag));
      }).on('error', failed);
    });
}

async function openConsole(address, { cookie }, read) {
  const socket = new WebSocket(address.replace('http', 'ws') + LIVE_UPDATES_PATH, { headers: { cookie } });
  socket.on('message', (data) => {
    for (const [operation, input] of WATCHED) {
      if (JSON.parse(data).includes(operation.topic)) read(requestFor(operation, input).url, { cookie });
    }
  });
  await once(socket, 'open');
  return socket;
}

/** A station polls the feed, and fetches each alert that has been released since it last did. */
async function station(read, released, firstPollMs, signal) {
  let [etag, fetched] = ['', 0];
  await sleep(firstPollMs);
  while (!signal.aborted) {
    etag = (await read(getFeed.path, { 'if-none-match': etag })) ?? '';
    while (fetched < released.length) await read(released[fetched++]);
    await sleep(POLL_MS, undefined, { signal }).catch(() => undefined);
  }
}

export function benchRelease() {
  return withStudio(async ({ address, join, pid }) => {
    const gema = await join(AGENCIES.gema);
    await gema.call(setFeed, { body: { on: true, address } });
    const nextOrder = await orderMaker(gema);

    const desks = [];
    for (const { fips, name } of findState('13').counties.slice(0, ACCOUNTS)) {
      desks.push(await join({ name: `${name} EMA`, plan: 'ga', authority: 'county-ema', county: fips }));
    }
    const counts = { answered: 0, failed: 0 };
    const read = reader(address, counts);
    const sockets = await Promise.all(
      Array.from({ length: CONSOLES }, (_, index) => openConsole(address, desks[index % ACCOUNTS], read)),
    );
    const [released, end] = [[], new AbortController()];
    setMaxListeners(STATIONS, end.signal);
    const stations = Array.from({ length: STATIONS }, (_, index) =>
      station(read, released, (index * POLL_MS) / STATIONS, end.signal),
    );

    const times = [];
    for (let count = 0; count < RELEASES; count++) {
      await sleep(BETWEEN_RELEASES_MS);
      let alert;
      times.push(await timeMs(async () => (alert = await gema.call(releaseAlert, { body: nextOrder() }))));
      await gema.report(alert, { type: 'started' });
      await gema.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
      released.push(new URL(new RegExp(`href="([^"]*${alert.id}[^"]*)"`).exec(await gema.call(getFeed))[1]).pathname);
    }
    end.abort();
    await Promise.all(stations);
    for (const socket of sockets) socket.terminate();

    console.log(
      `Release, one every ${BETWEEN_RELEASES_MS / 1000} s, with ${CONSOLES} consoles connected and ${STATIONS} stations polling`,
    );
    console.table([
      { ...spread(times), 'other requests': counts.answered, failed: counts.failed, 'memory, MB': memoryMb(pid) },
    ]);
  });
}

export function benchMemory() {
  return withStudio(async ({ join, pid }) => {
    const athens = await join(AGENCIES.athens);
    const row = { 'signed in': memoryMb(pid) };
    await athens.release(athens.draft());
    row['just after a spoken alert'] = memoryMb(pid);
    for (let minute = 1; minute <= IDLE_MINUTES; minute++) {
      await sleep(60_000);
      row[`${minute} min later`] = memoryMb(pid);
    }
    console.log('Server memory (resident), MB');
    console.table([row]);
  });
}
