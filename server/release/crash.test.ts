import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { releaseAlert } from '@shared/api/alerts';
import { verifyLog } from '@server/audit/verify';
import { openStore } from '@server/database/open';
import { AGENCIES, connect, overHttp, staff } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { spawnServer } from '@server/testing/process';
import { freshLocation } from '@server/testing/studio';

const KILLS = Number(process.env.KILLS ?? 10);
/** A kill takes about a second, and ten times that on a slow machine which the browser tests are using too. */
const TIMEOUT_MS = 120_000 + KILLS * 20_000;

test(`through ${KILLS} kills, each acknowledged release is kept once`, { timeout: TIMEOUT_MS }, async () => {
  const location = await freshLocation();
  let server = await spawnServer(location);
  onTestFinished(() => server.kill());
  const gema = await staff(overHttp(server.address), server.token).join(AGENCIES.gema);
  const nextOrder = await orderMaker(gema);

  const acknowledged = new Map();
  const consoles = [{ order: nextOrder() }, { order: nextOrder() }];

  /** Releases until the server dies. The order that got no answer is sent again, with its key, to the next server. */
  async function keepReleasing(desk, onAnswer) {
    const client = connect(overHttp(server.address), gema.cookie);
    for (;;) {
      const answer = await client.send(releaseAlert, { body: desk.order }).catch(() => undefined);
      if (!answer) return;
      expect(answer.status, answer.body.message).toBe(200);
      acknowledged.set(`${gema.person.id}:${desk.order.idempotencyKey}`, answer.body.id);
      desk.order = nextOrder();
      onAnswer();
    }
  }

  for (const lifeMs of fc.sample(fc.noBias(fc.integer({ min: 0, max: 80 })), KILLS)) {
    let releasing;
    await new Promise((onAnswer, onFault) => {
      releasing = Promise.all(consoles.map((desk) => keepReleasing(desk, onAnswer)));
      releasing.catch(onFault);
    });
    await sleep(lifeMs);
    await server.kill('SIGKILL');
    await releasing;
    server = await spawnServer(location);
  }

  const store = await openStore(location);
  onTestFinished(() => store.db.destroy());
  const alerts = await store.db.selectFrom('alerts').select(['id', 'idempotencyKey', 'release']).execute();
  const stored = new Map(alerts.map(({ id, idempotencyKey }) => [idempotencyKey, id]));
  const entries = await store.db.selectFrom('log').select('subjectId').where('kind', '=', 'alert-released').execute();

  expect(acknowledged.size).toBeGreaterThanOrEqual(KILLS);
  expect([...acknowledged].filter(([key, id]) => stored.get(key) !== id)).toEqual([]);
  expect(new Set(alerts.map(({ release }) => JSON.parse(release).area)).size).toBe(alerts.length);
  expect(entries.map(({ subjectId }) => subjectId).sort()).toEqual([...stored.values()].sort());
  expect((await verifyLog(store)).intact).toBe(true);
});
