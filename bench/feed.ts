import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { getSigningKey, setFeed } from '@shared/api/cap';
import { FEED_PATH } from '@shared/cap/profile';
import { findState } from '@shared/geography/states';
import { AGENCIES } from '@server/testing/client';
import { spread } from './figures';
import { withStudio } from './running-studio';
import { LONG_MESSAGE } from './speech';

const STATIONS = 500;
const POLL_INTERVAL_MS = 15_000;
const ROUNDS = 3;

type Times = Record<'poll' | 'alert' | 'audio', number[]>;

/** Polls `update`, and on a change fetches the feed, each new alert and its audio. */
async function runStation(address: string, times: Times): Promise<void> {
  const etags = new Map<string, string>();
  async function get(kind: keyof Times, url: string): Promise<string> {
    const start = performance.now();
    const answer = await fetch(url, { headers: { 'if-none-match': etags.get(url) ?? '' } });
    const body = await answer.arrayBuffer();
    if (answer.status >= 400) throw new Error(`${url}: ${answer.status}`);
    times[kind].push(performance.now() - start);
    etags.set(url, answer.headers.get('etag') ?? '');
    return kind === 'audio' ? '' : new TextDecoder().decode(body);
  }

  for (let round = 0; round < ROUNDS; round++) {
    const next = sleep(round < ROUNDS - 1 ? POLL_INTERVAL_MS : 0);
    const feed =
      (await get('poll', `${address}${FEED_PATH}/update`)) && (await get('poll', `${address}${FEED_PATH}/feed`));
    for (const [, link = ''] of feed.matchAll(/<link href="([^"]+)"/g)) {
      const audio = /<uri>(.*?)</.exec(await get('alert', link))?.[1];
      if (audio !== undefined && !etags.has(audio)) await get('audio', audio);
    }
    await next;
  }
}

/** Processor time that a process's main thread has had, on Linux. Speech has a thread of its own. */
function mainThreadMs(pid: number): number {
  return Number(readFileSync(`/proc/${pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6;
}

async function releaseLongAlert(desk) {
  const locations = findState('13')
    .counties.slice(0, 100)
    .map(({ fips }) => `0${fips}`);
  const { status, body } = await desk.release(desk.draft({ locations, message: LONG_MESSAGE }));
  if (status !== 200) throw new Error(body.message);
  await desk.report(body, { type: 'started' });
}

export async function benchFeed(): Promise<void> {
  const times: Times = { poll: [], alert: [], audio: [] };
  let busyMs = 0;
  await withStudio(async ({ address, pid, join }) => {
    const desk = await join(AGENCIES.gema);
    await desk.call(getSigningKey);
    await desk.call(setFeed, { body: { on: true, address } });
    const before = mainThreadMs(pid);
    const stations = Array.from({ length: STATIONS }, async (_, index) => {
      await sleep((index * POLL_INTERVAL_MS) / STATIONS);
      await runStation(address, times);
    });
    await Promise.all([sleep(POLL_INTERVAL_MS).then(() => releaseLongAlert(desk)), ...stations]);
    busyMs = mainThreadMs(pid) - before;
  });
  console.log(`Feed: ${STATIONS} stations polling every 15 s, through a 90-second alert for 100 counties`);
  const share = Math.round((100 * busyMs) / (ROUNDS * POLL_INTERVAL_MS));
  console.log(`The server's main thread worked for ${Math.round(busyMs)} ms, ${share}% of one core`);
  console.table(Object.fromEntries(Object.entries(times).map(([kind, each]) => [kind, spread(each)])));
}
