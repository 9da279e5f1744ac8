import { setTimeout as sleep } from 'node:timers/promises';
import { releaseAlert } from '@shared/api/alerts';
import { makeVoice } from '@shared/api/voices';
import { findState } from '@shared/geography/states';
import { AGENCIES } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { spread, timeMs } from './figures';
import { withStudio } from './running-studio';
import { LONG_MESSAGE } from './speech';

const TYPISTS = 20;
/** The page asks for a voice 0.7 s into each pause. This is someone who pauses after every few words. */
const BETWEEN_PAUSES_MS = 1500;
const VOICES = 15;
const RELEASES = 300;
const BETWEEN_RELEASES_MS = 200;
/** About 20 s when spoken. */
const SHORT_MESSAGE = LONG_MESSAGE.slice(0, LONG_MESSAGE.indexOf(' Drive south'));

async function type(desk, index, counts, signal) {
  const asked = [];
  await sleep((index * BETWEEN_PAUSES_MS) / TYPISTS);
  for (let pause = 0; !signal.aborted; pause++) {
    const draft = desk.draft({ message: `${LONG_MESSAGE} Notice ${index}, ${pause}.` });
    const count = ({ status }) => counts[{ 200: 'spoken', 409: 'superseded' }[status] ?? 'failed']++;
    asked.push(desk.send(makeVoice, { body: { draft } }).then(count));
    await sleep(BETWEEN_PAUSES_MS);
  }
  await Promise.all(asked);
}

export function benchTypists() {
  return withStudio(async ({ join }) => {
    const gema = await join(AGENCIES.gema);
    const nextOrder = await orderMaker(gema);
    const desks = [];
    for (const { fips, name } of findState('13').counties.slice(0, TYPISTS)) {
      desks.push(await join({ name: `${name} EMA`, plan: 'ga', authority: 'county-ema', county: fips }));
    }

    let [made, seconds] = [0, 0];
    async function timeVoices() {
      const times = [];
      while (times.length < VOICES) {
        const body = { draft: gema.draft({ message: `${SHORT_MESSAGE} Notice ${++made}.` }), awaited: true };
        times.push(await timeMs(async () => ({ seconds } = (await gema.call(makeVoice, { body })).voice)));
        await sleep(BETWEEN_PAUSES_MS);
      }
      return spread(times);
    }
    async function timeReleases() {
      const times = [];
      while (times.length < RELEASES) {
        let alert;
        times.push(await timeMs(async () => (alert = await gema.call(releaseAlert, { body: nextOrder() }))));
        await gema.report(alert, { type: 'started' });
        await gema.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
        await sleep(BETWEEN_RELEASES_MS);
      }
      return spread(times);
    }

    const alone = await timeVoices();
    const [counts, end] = [{ spoken: 0, superseded: 0, failed: 0 }, new AbortController()];
    const typing = desks.map((desk, index) => type(desk, index, counts, end.signal));
    await sleep(2 * BETWEEN_PAUSES_MS);
    const [voice, release] = await Promise.all([timeVoices(), timeReleases()]);
    end.abort();
    await Promise.all(typing);

    console.log(`A live voice of ${Math.round(seconds)} s in Review, while ${TYPISTS} other agencies type 90 s drafts`);
    console.table({ 'voice, alone': alone, 'voice, among them': voice, 'release, among them': release });
    console.table({ 'their drafts': counts });
  });
}
