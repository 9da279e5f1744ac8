import { setTimeout as sleep } from 'node:timers/promises';
import { releaseAlert } from '@shared/api/alerts';
import { giveAccount } from '@server/delivery/ipaws/testing/account';
import { phoneOrderMaker } from '@server/delivery/ipaws/testing/phone-orders';
import { startStandIn } from '@server/delivery/ipaws/testing/stand-in';
import { AGENCIES } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { spread, timeMs } from './figures';
import { withStudio } from './running-studio';

const RELEASES = 60;
const BETWEEN_RELEASES_MS = 300;

/** The server's share of the wait for an encoder's first sample. */
async function timeStarts(desk, nextOrder) {
  const times = [];
  while (times.length < RELEASES / 2) {
    let alert;
    times.push(
      await timeMs(async () => {
        alert = await desk.call(releaseAlert, { body: nextOrder() });
        await desk.report(alert, { type: 'started' });
      }),
    );
    await desk.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
    await sleep(BETWEEN_RELEASES_MS);
  }
  return spread(times);
}

export function benchIpaws() {
  return withStudio(async ({ join }) => {
    const ipaws = await startStandIn();
    try {
      const gema = await join(AGENCIES.gema);
      const forStations = await orderMaker(gema);
      const withNoAccount = await timeStarts(gema, forStations);
      await giveAccount(gema, ipaws);
      const nextOrder = phoneOrderMaker(gema);
      const times = [];
      while (times.length < RELEASES) {
        const body = await nextOrder();
        const confirmedAt = performance.now();
        await gema.call(releaseAlert, { body });
        while (ipaws.posts.length === times.length) {
          if (ipaws.faults.length > 0) throw new Error(ipaws.faults.join('\n'));
          await sleep(10);
        }
        times.push(ipaws.posts.at(-1).arrivedAt - confirmedAt);
        await sleep(BETWEEN_RELEASES_MS);
      }
      console.log('From the confirmation to the signed request’s arrival at a stand-in for IPAWS, over new TLS');
      console.table([{ ...spread(times), 'first, ms': Math.round(times[0]) }]);
      console.log('From the confirmation to the server’s leave for the encoder to start');
      console.table({ 'with no account': withNoAccount, 'posting to IPAWS': await timeStarts(gema, forStations) });
    } finally {
      await ipaws.close();
    }
  });
}
