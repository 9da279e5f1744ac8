import { expect, test } from 'vitest';
import { listAlertsInForce, releaseAlert } from '@shared/api/alerts';
import { listRequests, makeRequest } from '@shared/api/requests';
import { chooseMode } from '@shared/api/session';
import { saveTemplate } from '@shared/api/templates';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

test('a practice draft is released as DMO to the monitor, and by no means reaches Live', async () => {
  const desk = await (await startStudio()).join(AGENCIES.athens, { mode: 'practice' });
  const draft = desk.draft();
  const asLive = { ...draft, mode: 'live' };
  const order = await desk.order(draft);
  const alert = await desk.call(releaseAlert, { body: order });
  expect(alert).toMatchObject({ delivery: 'monitor', headers: [expect.stringMatching(/^ZCZC-CIV-DMO-/)] });
  expect(alert.text).toMatch(/^This is an exercise\..*This was an exercise\. No action is needed\.$/);

  expect((await desk.release(asLive)).status).toBe(409);
  await desk.call(chooseMode, { body: { mode: 'live' } });
  expect((await desk.release(draft)).status).toBe(409);
  expect((await desk.release(asLive)).body.message).toMatch(/begun in Practice/);
  expect((await desk.send(saveTemplate, { body: { name: 'Carried', draft: asLive } })).status).toBe(409);
  const replayed = await desk.send(releaseAlert, { body: { ...order, draft: asLive } });
  expect(replayed.body.delivery).not.toBe('encoder');
  const follows = { kind: 'repeat', alertId: alert.id };
  expect((await desk.release(desk.draft({ mode: 'live', follows }))).status).not.toBe(200);

  expect(await desk.call(listAlertsInForce, { query: { mode: 'live', plan: 'oh-se' } })).toEqual([]);
});

test('a practice request stays in its own agency, and cannot be answered in Live', async () => {
  const studio = await startStudio();
  const gema = await studio.join(AGENCIES.gema);
  const county = await studio.join(AGENCIES.fulton, { mode: 'practice' });
  const draft = county.draft();
  const { id } = await county.call(makeRequest, { body: { draft, phone: '404-555-0100' } });

  expect(await gema.call(listRequests, { query: { mode: 'live' } })).toEqual([]);
  expect((await gema.release(gema.draft({ requestId: id }))).status).toBe(404);
  await county.call(chooseMode, { body: { mode: 'live' } });
  const again = await county.send(makeRequest, { body: { draft: { ...draft, mode: 'live' }, phone: '404-555-0100' } });
  expect(again.body.message).toMatch(/begun in Practice/);
});

test.each([
  ['practice', 'CEM'],
  ['live', 'RMT'],
])('"this is not a drill" is refused in a %s %s', async (mode, event) => {
  const desk = await (await startStudio()).join(AGENCIES.athens, { mode });
  const { status, body } = await desk.release(desk.draft({ event, message: 'Take cover. THIS IS NOT A DRILL!' }));
  expect([status, body.message]).toEqual([422, expect.stringContaining('must never claim to be real')]);
});
