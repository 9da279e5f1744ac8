import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { releaseAlert } from '@shared/api/alerts';
import { listIpawsAlarms } from '@shared/api/ipaws';
import { verifyLog } from '@server/audit/verify';
import { AGENCIES, overHttp, staff } from '@server/testing/client';
import { spawnServer } from '@server/testing/process';
import { has } from '@server/testing/programs';
import { freshLocation, startStudio } from '@server/testing/studio';
import { giveAccount } from './testing/account';
import { eventually, settled, standInForTest, studioWithAccount } from './testing/for-test';
import { phoneOrderMaker } from './testing/phone-orders';

const KILLS = Number(process.env.POSTING_KILLS ?? 6);
const ANSWER_MS = 50;

describe.runIf(has('xmlsec1'))('after a crash', () => {
  test('a release that nobody took up at once is never posted, and says so', async () => {
    const { desk, ipaws, context, clock } = await studioWithAccount(AGENCIES.gema);
    const body = await phoneOrderMaker(desk)();
    context.onLogged = () => clock.advance(11);
    const alert = await desk.call(releaseAlert, { body });
    expect((await settled(desk, alert)).phones.status).toBe('unsent');
    expect(await desk.call(listIpawsAlarms)).toHaveLength(1);
    expect(ipaws.tries).toEqual([]);
  });

  test(`through ${KILLS} kills, the log agrees with IPAWS or says unknown`, { timeout: 900_000 }, async () => {
    const location = await freshLocation();
    const ipaws = await standInForTest({ delayMs: () => ANSWER_MS });
    let server = await spawnServer(location);
    onTestFinished(() => server.kill());
    // PostgreSQL can have a second server, which lives on and competes for each message.
    const other = location.databaseUrl && (await spawnServer(location));
    onTestFinished(() => other?.kill());
    const desk = await staff((request) => overHttp(server.address)(request), other?.token ?? server.token).join(
      AGENCIES.gema,
    );
    await giveAccount(desk, ipaws);
    const nextOrder = phoneOrderMaker(desk);

    const alerts = [];
    const release = async () => alerts.push(await desk.call(releaseAlert, { body: await nextOrder() }));
    for (const share of fc.sample(fc.noBias(fc.integer({ min: 0, max: 100 })), KILLS)) {
      // One posting is timed, so that on any machine the kill falls somewhere within the next.
      await release();
      const began = performance.now();
      await settled(desk, alerts.at(-1));
      const postingMs = performance.now() - began;
      await release();
      await sleep((postingMs * share) / 100);
      await server.kill('SIGKILL');
      server = await spawnServer(location);
    }
    // The last kill is sure to come while IPAWS holds a message that it has not answered.
    ipaws.next('hang', 'hang');
    await release();
    await eventually(() => expect(ipaws.tries.map(({ identifier }) => identifier)).toContain(`${alerts.at(-1).id}-1`));
    await Promise.all([server.kill(), other?.kill()]);
    await ipaws.idle();

    const triedBefore = ipaws.tries.length;
    const later = await startStudio({ location, now: new Date(Date.now() + 45_000).toISOString() });
    const reader = Object.assign(later.stranger(), { cookie: desk.cookie });
    const tally = {};
    for (const alert of alerts) {
      const { status } = (await settled(reader, alert)).phones;
      const taken = ipaws.tries.filter(({ identifier }) => identifier.startsWith(alert.id)).length;
      expect(['accepted 1', 'unsent 0', 'unknown 0', 'unknown 1']).toContain(`${status} ${taken}`);
      tally[status] = (tally[status] ?? 0) + 1;
    }
    expect(tally.accepted).toBeGreaterThanOrEqual(KILLS);
    expect(tally.unknown).toBeGreaterThan(0);
    expect(await reader.call(listIpawsAlarms)).toHaveLength(alerts.length - tally.accepted);
    expect(ipaws.tries).toHaveLength(triedBefore);
    expect((await verifyLog(later.context)).intact).toBe(true);
  });
});
