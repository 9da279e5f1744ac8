import { expect, test } from 'vitest';
import { getFollowUpDraft } from '@shared/api/alerts';
import { listLog } from '@shared/api/log';
import { letExpire, listReminders } from '@shared/api/reminders';
import { signIn } from '@shared/api/session';
import { verifyLog } from '@server/audit/verify';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const WHOLE = { type: 'finished', proof: { kind: 'no-return-input' } };

async function send(desk, draft = desk.draft(), ending = WHOLE) {
  const { status, body: alert } = await desk.release(draft);
  expect(status, alert.message).toBe(200);
  await desk.report(alert, { type: 'started' });
  await desk.report(alert, ending);
  return alert;
}

async function followUp(desk, alert, kind, changes = {}, ending = WHOLE) {
  const { draft } = await desk.call(getFollowUpDraft, { params: alert, query: { kind } });
  return send(desk, { ...draft, ...changes }, ending);
}

const remindedOf = async (desk) => (await desk.call(listReminders)).map(({ alertId }) => alertId);

test('only its sender is reminded, on any device, from ten minutes before it expires until it does', async () => {
  const { join, stranger, clock } = await startStudio();
  const desk = await join(AGENCIES.athens);
  const { id } = await send(desk);
  const phone = stranger();
  await phone.call(signIn, { body: { username: desk.person.username, password: PASSWORD } });
  expect(await phone.call(listReminders)).toEqual([
    {
      alertId: id,
      title: 'Civil Emergency Message for Athens County',
      remindAt: '2027-01-12T16:20:00.000Z',
      expiresAt: '2027-01-12T16:30:00.000Z',
      allClear: true,
    },
  ]);
  expect(await remindedOf(await join(AGENCIES.athens))).toEqual([]);
  clock.advance(3600);
  expect(await remindedOf(desk)).toEqual([]);
});

test('"Let it expire" is hers alone to say, and is logged once', async () => {
  const { join, context } = await startStudio();
  const desk = await join(AGENCIES.athens);
  const params = await send(desk);
  expect((await (await join(AGENCIES.athens)).send(letExpire, { params })).status).toBe(403);
  await Promise.all([desk.call(letExpire, { params }), desk.call(letExpire, { params })]);
  expect(await remindedOf(desk)).toEqual([]);
  expect((await desk.call(listLog, { query: { mode: 'live', kind: 'left-to-expire' } })).rows).toHaveLength(1);
  expect((await verifyLog(context)).intact).toBe(true);
});

test('there is none for a test, for Practice, or for an alert that was aborted', async () => {
  const { join } = await startStudio();
  const state = await join({ name: 'Alaska DES', plan: 'ak', authority: 'des' });
  await send(state, state.draft({ event: 'RWT', message: '', durationMinutes: 15 }));
  const [practice, live] = [await join(AGENCIES.athens, { mode: 'practice' }), await join(AGENCIES.athens)];
  await send(practice);
  await send(live, live.draft(), { type: 'aborted' });
  expect(await Promise.all([state, practice, live].map(remindedOf))).toEqual([[], [], []]);
});

test.each([
  ['all-clear', {}, false],
  ['correction', {}, false],
  ['repeat', {}, true],
  ['update', { message: 'Update. The spill has spread. Stay indoors and shut your windows.' }, true],
])('a colleague’s %s ends it, and passes it on if it warns again', async (kind, changes, passes) => {
  const { join, clock } = await startStudio();
  const [desk, colleague] = [await join(AGENCIES.athens), await join(AGENCIES.athens)];
  const alert = await send(desk);
  clock.advance(600);
  const later = await followUp(colleague, alert, kind, changes);
  expect(await remindedOf(desk)).toEqual([]);
  expect(await remindedOf(colleague)).toEqual(passes ? [later.id] : []);
});

test('it stays for where the alert still stands, and after an update that was aborted', async () => {
  const { join, clock } = await startStudio();
  const desk = await join(AGENCIES.gema);
  const alert = await send(desk, desk.draft({ locations: ['013001', '013003'] }));
  const update = { message: 'Update. The spill has spread. Stay indoors.', locations: ['013001'] };
  clock.advance(120);
  await followUp(desk, alert, 'update', update, { type: 'aborted' });
  expect(await desk.call(listReminders)).toMatchObject([{ title: expect.stringMatching(/Appling.*Atkinson/) }]);
  clock.advance(120);
  await followUp(desk, alert, 'update', update);
  expect((await desk.call(listReminders)).map(({ title }) => title)).toEqual([
    'Civil Emergency Message for Atkinson County',
    'Civil Emergency Message for Appling County',
  ]);
});
