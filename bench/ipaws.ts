import { setTimeout as sleep } from 'node:timers/promises';
import { releaseAlert } from '@shared/api/alerts';
import { giveAccount } from '@server/delivery/ipaws/testing/account';
import { phoneOrderMaker } from '@server/delivery/ipaws/testing/phone-orders';
import { startStandIn } from '@server/delivery/ipaws/testing/stand-in';
import { AGENCIES } from '@server/testing/client';
import { spread } from './figures';
import { withStudio } from './running-studio';

const RELEASES = 60;
const BETWEEN_RELEASES_MS = 300;

export function benchIpaws() {
  return withStudio(async ({ join }) => {
    const ipaws = await startStandIn();
    try {
      const gema = await join(AGENCIES.gema);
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
    } finally {
      await ipaws.close();
    }
  });
}
