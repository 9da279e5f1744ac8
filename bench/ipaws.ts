import { setTimeout as sleep } from 'node:timers/promises';
import { releaseAlert } from '@shared/api/alerts';
import { setChannels } from '@shared/api/ipaws';
import { giveAccount } from '@server/delivery/ipaws/testing/account';
import { phoneOrderMaker } from '@server/delivery/ipaws/testing/phone-orders';
import { startStandIn } from '@server/delivery/ipaws/testing/stand-in';
import { AGENCIES } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { spread } from './figures';
import { withStudio } from './running-studio';

const RELEASES = 40;
const BETWEEN_RELEASES_MS = 200;

/** When the request for this alert reached the stand-in. */
async function arrivalOf(ipaws, { id }) {
  for (let waited = 0; waited < 30_000; waited += 10) {
    const post = ipaws.posts.find(({ identifier }) => identifier.startsWith(id));
    if (post) return post.arrivedAt;
    await sleep(10);
  }
  throw new Error(`The alert was not posted. ${ipaws.faults.join(' ')}`);
}

async function measure(desk, ipaws) {
  const forStations = await orderMaker(desk);
  await giveAccount(desk, ipaws);
  const forPhones = phoneOrderMaker(desk);
  const [arrivals, starts] = [
    { 'phones alone': [], 'beside an encoder': [] },
    { 'not posted': [], posted: [] },
  ];

  async function release(body) {
    await sleep(BETWEEN_RELEASES_MS);
    const confirmedAt = performance.now();
    return { confirmedAt, alert: await desk.call(releaseAlert, { body }) };
  }

  // The kinds take turns, so that the growing history costs each the same.
  for (let count = 0; count < RELEASES; count++) {
    for (const posted of [false, true]) {
      await desk.call(setChannels, { body: { phones: true, weatherRadio: false, stationsByIpaws: posted } });
      const { confirmedAt, alert } = await release(forStations());
      await desk.report(alert, { type: 'started' });
      starts[posted ? 'posted' : 'not posted'].push(performance.now() - confirmedAt);
      if (posted) arrivals['beside an encoder'].push((await arrivalOf(ipaws, alert)) - confirmedAt);
      await desk.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
    }
    const { confirmedAt, alert } = await release(await forPhones());
    arrivals['phones alone'].push((await arrivalOf(ipaws, alert)) - confirmedAt);
  }
  return { arrivals, starts };
}

function print(title, times) {
  console.log(title);
  console.table(Object.fromEntries(Object.entries(times).map(([kind, values]) => [kind, spread(values)])));
}

export function benchIpaws() {
  return withStudio(async ({ join }) => {
    const [desk, ipaws] = [await join(AGENCIES.gema), await startStandIn()];
    const { arrivals, starts } = await measure(desk, ipaws).finally(ipaws.close);
    print('From the confirmation to the signed request’s arrival at a stand-in for IPAWS, over new TLS', arrivals);
    print('From the confirmation to the server’s leave for the encoder to start', starts);
  });
}
