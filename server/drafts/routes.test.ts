import { expect, test } from 'vitest';
import { draftSchema } from '@shared/alert/draft';
import { getDrafts, saveDrafts } from '@shared/api/drafts';
import { makeRequest } from '@shared/api/requests';
import { chooseMode } from '@shared/api/session';
import { contentOf } from '@shared/approvals/content';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const read = (desk, held = '', mode = 'live') => desk.call(getDrafts, { query: { mode, held } });
const save = (desk, revision, drafts, mode = 'live') =>
  desk.send(saveDrafts, { query: { mode }, body: { revision, drafts } });

async function twoDevices(agency = AGENCIES.athens) {
  const studio = await startStudio();
  const desk = await studio.join(agency);
  return { studio, desk, phone: await studio.signInAgain(desk), draft: draftSchema.parse(desk.draft()) };
}

test('drafts reach their author’s other device, as typed, and nobody else', async () => {
  const { studio, desk, phone, draft } = await twoDevices();
  const tooLong = { ...draft, message: `\0${'x'.repeat(20_000)}` };
  await save(desk, 1, [tooLong]);
  expect((await read(phone)).shelf).toEqual({ revision: 1, drafts: [tooLong] });
  expect((await read(phone, '', 'practice')).shelf.drafts).toEqual([]);

  await desk.report((await desk.release(draft)).body, { type: 'started' });
  const colleague = await studio.join(AGENCIES.athens);
  expect(await read(colleague, draft.id)).toEqual({ shelf: { revision: 0, drafts: [] }, sent: [] });
});

test('of two saves over one revision, one is refused', async () => {
  const { desk, phone, draft } = await twoDevices();
  for (const revision of [1, 2]) {
    const answers = await Promise.all([desk, phone].map((device) => save(device, revision, [draft])));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  }
  expect((await save(desk, 3, [draft, draft])).body.message).toMatch(/an id of its own/);
  expect((await save(desk, 3, Array.from({ length: 25 }, desk.draft))).body.message).toMatch(/24/);
  expect((await read(desk)).shelf.revision).toBe(2);
});

test('a draft does not change mode on its way between devices', async () => {
  const { desk, phone, draft } = await twoDevices();
  const rehearsal = { ...draft, mode: 'practice' };
  await phone.call(chooseMode, { body: { mode: 'practice' } });
  expect((await save(phone, 1, [rehearsal])).body.message).toMatch(/never changes mode/);
  expect((await save(phone, 1, [rehearsal], 'practice')).status).toBe(200);
  expect((await save(desk, 1, [draft])).body.message).toMatch(/begun in Practice/);
  expect((await desk.release(draft)).body.message).toMatch(/begun in Practice/);
});

test('a draft that one device has sent cannot be sent by another, unless it lapsed', async () => {
  const { desk, phone, draft } = await twoDevices();
  const { body: unplayed } = await phone.release(draft);
  expect((await desk.release(draft)).body.message).toMatch(/already sent this draft/);
  expect((await read(desk, draft.id)).sent, 'it may yet lapse').toEqual([]);

  await phone.report(unplayed, { type: 'unplayed', reason: 'No sound device.' });
  const { body: alert } = await desk.release(draft);
  await desk.report(alert, { type: 'started' });
  expect((await read(phone, draft.id)).sent).toEqual([{ id: draft.id, content: contentOf(draft), here: false }]);
  expect((await read(desk, draft.id)).sent).toMatchObject([{ here: true }]);
  expect((await phone.release(draft)).body.message).toMatch(/already sent this draft/);
  expect((await phone.release({ ...draft, event: 'FRW', message: 'Leave now.' })).status, 'a new alert').toBe(200);
});

test('nor can one that has gone as a request', async () => {
  const { desk, phone, draft } = await twoDevices(AGENCIES.fulton);
  const ask = (device) => device.send(makeRequest, { body: { draft, phone: '404 555 0100' } });
  expect((await ask(phone)).status).toBe(200);
  expect((await read(desk, draft.id)).sent).toMatchObject([{ id: draft.id, here: false }]);
  expect((await ask(desk)).body.message).toMatch(/already sent this draft/);
});
