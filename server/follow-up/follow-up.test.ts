import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { areaWhere } from '@shared/alert/account';
import { listFollowUps, releaseAlert } from '@shared/api/alerts';
import { playOut } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { ALONE, sent } from './testing/sent';

test('a correction goes in the false alert’s minute with no second person, even after aborts', async () => {
  const { studio, desk, alert, follow, board } = await sent({ durationMinutes: 15 }, AGENCIES.gema, {
    type: 'aborted',
  });
  expect(alert.headers).toEqual(['ZCZC-CIV-CDW-013001+0015-0121530-GEMA    -']);
  const first = (await follow('correction')).body;
  expect(first).toMatchObject({
    headers: ['ZCZC-CIV-CDW-013001+0030-0121530-GEMA    -'],
    secondPerson: { kind: 'not-needed' },
    warnings: [],
  });
  await playOut(desk, first, { type: 'aborted' });
  expect(await board()).toBe('Aborted: part may have aired');

  const second = (await follow('correction')).body;
  expect(second.headers).toEqual(['ZCZC-CIV-CDW-013001+0045-0121530-GEMA    -']);
  await playOut(desk, second);
  studio.clock.advance(60);
  expect(await board()).toBe('False, and corrected');
});

test('a correction is no way round the second person', async () => {
  const { studio, follow } = await sent();
  const needed = async (...given) => expect((await follow(...given)).body.code).toBe('second-person');
  expect((await follow('correction', { event: 'NUW' })).status).toBe(422);
  await needed('correction', { locations: ['013001', '013121'] });
  await needed('correction', { locations: ['013000'] });
  await needed('correction', { message: 'Take shelter now.' });
  await needed('all-clear');
  studio.clock.advance(2 * 3600);
  await needed('correction');
});

test('a follow-up names a played alert of the same agency and mode', async () => {
  const { studio, desk, alert } = await sent();
  const governor = await studio.join({ name: 'Governor', plan: 'ga', authority: 'governor', stationId: 'GOV' });
  const trainee = await studio.join(AGENCIES.gema, { roles: ['trainee'], mode: 'practice' });
  const rehearsal = (await trainee.release(trainee.draft({ event: 'CDW', stationId: 'GEMA' }))).body;
  await playOut(trainee, rehearsal);
  const unplayed = (await desk.release(desk.draft())).body;
  studio.clock.advance(11);
  await desk.report(unplayed, { type: 'started' });

  const correct = async (who, { id }, changes = {}) =>
    (await who.release(who.draft({ follows: { alertId: id, kind: 'correction' }, ...changes }))).body.message;
  expect(await correct(desk, { id: randomUUID() })).toMatch(/has not sent/);
  expect(await correct(governor, alert)).toMatch(/has not sent/);
  expect(await correct(desk, rehearsal)).toMatch(/has not sent/);
  expect(await correct(trainee, alert, { stationId: 'GEMA' })).toMatch(/has not sent/);
  const elsewhere = { plan: 'nc', authority: 'ncem', locations: ['037183'] };
  expect(await correct(trainee, rehearsal, elsewhere)).toMatch(/has not sent/);
  expect(await correct(desk, unplayed)).toMatch(/never played/);
});

test('an all clear ends an alert only for its whole area, and until it is itself corrected', async () => {
  const { studio, desk, follow, board } = await sent({ event: 'CEM', locations: ['013001', '013121'] });
  await playOut(desk, (await follow('all-clear', { locations: ['013001'] })).body);
  expect(await board()).toBe('In force in part of its area');
  const allClear = (await follow('all-clear', { locations: ['013001', '013121'] })).body;
  await playOut(desk, allClear);
  studio.clock.advance(45 * 60);
  expect(await board()).toBe('Ended by an all clear');

  const correction = (await follow('correction', {}, { earlier: allClear })).body;
  expect(correction.text).toContain('still stands');
  await playOut(desk, correction);
  expect(await board()).toBe('In force');
});

test('a correction of the first alert goes wherever an update took it, with no second person', async () => {
  const { desk, written, follow, board } = await sent({ locations: ['013001'] });
  const wider = { locations: ['013001', '013121'], message: 'Now leave.' };
  const update = (await follow('update', wider, { order: ALONE })).body;
  await playOut(desk, update);
  expect((await written('all-clear')).locations).toEqual(['013001']);
  expect((await follow('correction', { locations: [...wider.locations, '013003'] })).body.code).toBe('second-person');

  const correction = (await follow('correction')).body;
  expect(correction).toMatchObject({ draft: { locations: wider.locations }, warnings: [] });
  expect(correction.text).toMatch(/Fulton County.*no action is needed/);
  await playOut(desk, correction);
  expect([await board(), await board(update)]).toEqual(['False, and corrected', 'False, and corrected']);
});

test('an update must say what has changed, and runs to the end of the alert', async () => {
  const { studio, desk, follow, board } = await sent({ event: 'CEM', durationMinutes: 120 });
  studio.clock.advance(80 * 60);
  expect((await follow('update')).body.message).toMatch(/Fill in \[What has changed\]/);
  const update = (await follow('update', { message: 'Now leave.' })).body;
  expect(update.draft.durationMinutes).toBe(45);
  await playOut(desk, update);
  expect(await board()).toBe('Replaced by an update');
});

test('North Carolina’s CAE has no all clear, under any code or at any time, but can be corrected', async () => {
  const { studio, desk, alert, ask, follow } = await sent({ event: 'CAE' }, AGENCIES.ncem);
  const claim = (event) => desk.release(desk.draft({ event, follows: { alertId: alert.id, kind: 'all-clear' } }));
  const statuses = await Promise.all(['update', 'repeat', 'all-clear', 'correction'].map((kind) => ask(kind)));
  expect(statuses.map(({ status }) => status)).toEqual([200, 200, 422, 200]);
  expect((await claim('CAE')).status).toBe(422);
  expect((await follow('correction')).status).toBe(200);
  studio.clock.advance(2 * 3600);
  expect((await claim('CEM')).body.message).toMatch(/no all clear over EAS for CAE/);
});

test('an alert that a colleague has since corrected can be neither repeated nor updated', async () => {
  const { studio, desk, ask, written, follow } = await sent({ event: 'CEM' });
  const begun = [await written('repeat'), await written('update')];
  await follow('correction');
  studio.clock.advance(5);
  for (const draft of begun) {
    const { status, body } = await desk.release({ ...draft, message: 'Stay in.' });
    expect([status, body.message]).toEqual([409, expect.stringContaining('since been corrected as false')]);
    expect((await ask(draft.follows.kind)).body.message).toContain('since been corrected as false');
  }
});

test.each([
  ['correction', 'first alert', 'False, and corrected'],
  ['correction', 'update', 'False, and corrected'],
  ['all-clear', 'first alert', 'Ended by an all clear'],
  ['all-clear', 'update', 'Ended by an all clear'],
])('the %s begun from the %s takes back both', async (kind, from, words) => {
  const { studio, desk, alert, follow, board } = await sent({ event: 'CEM' });
  studio.clock.advance(60);
  const update = (await follow('update', { message: 'Now leave.' })).body;
  await playOut(desk, update);
  studio.clock.advance(60);
  await playOut(desk, (await follow(kind, {}, { earlier: from === 'update' ? update : alert })).body);
  expect([await board(alert), await board(update)]).toEqual([words, words]);
});

test('an all clear for one county does not end a later update for that county', async () => {
  const { studio, desk, follow, board } = await sent({ event: 'CEM', locations: ['013001', '013121'] });
  await playOut(desk, (await follow('all-clear', { locations: ['013001'] })).body);
  studio.clock.advance(60);
  const update = (await follow('update', { locations: ['013001'], message: 'The leak has begun again.' })).body;
  await playOut(desk, update);
  expect(await board(update)).toBe('In force');
});

test.each(['all-clear', 'correction'])('after the %s, a new warning is not called a repeat', async (kind) => {
  const { studio, desk, follow } = await sent({ event: 'CEM', durationMinutes: 180 });
  async function warnAgain() {
    studio.clock.advance(60);
    const body = await desk.order(desk.draft({ event: 'CEM', durationMinutes: 15 }));
    return (await desk.send(releaseAlert, { body: { ...body, acceptedWarnings: [] } })).body;
  }
  expect((await warnAgain()).message).toContain('is in force here');
  await playOut(desk, (await follow(kind)).body);
  expect((await warnAgain()).warnings).toEqual([]);
  studio.clock.advance(3600);
  expect((await warnAgain()).warnings, 'once the retraction has itself expired').toEqual([]);
});

test('an alert that was cut short does not talk its sender out of sending it again', async () => {
  const { studio, desk } = await sent({ event: 'CEM' }, AGENCIES.gema, { type: 'aborted' });
  async function again() {
    studio.clock.advance(60);
    return (await desk.release(desk.draft({ event: 'CEM' }))).body;
  }
  const second = await again();
  expect(second.warnings).toMatchObject([{ message: expect.stringMatching(/not have reached people.+still holds/) }]);
  await playOut(desk, second);
  expect((await again()).warnings).toMatchObject([{ message: expect.stringContaining('is in force here') }]);
});

test('an all clear that is said again ends a repeat that was sent meanwhile', async () => {
  const { studio, desk, follow, board } = await sent({ event: 'CEM' });
  async function send(kind, earlier) {
    studio.clock.advance(60);
    const alert = (await follow(kind, {}, { earlier })).body;
    await playOut(desk, alert);
    return alert;
  }
  const stillStands = await send('correction', await send('all-clear'));
  const repeat = await send('repeat');
  expect(await board(repeat)).toBe('In force');
  await send('correction', stillStands);
  expect(await board(repeat)).toBe('Ended by an all clear');
});

test('after an update for one of two counties and its all clear, the alert and its Repeat are for the other', async () => {
  const { studio, desk, alert, written, follow, accounted } = await sent({
    event: 'CEM',
    locations: ['013001', '013121'],
  });
  const begun = await written('repeat');
  studio.clock.advance(60);
  const update = (await follow('update', { locations: ['013001'], message: 'Now leave.' })).body;
  await playOut(desk, update);
  const allClear = (await follow('all-clear', {}, { earlier: update })).body;
  await playOut(desk, allClear);

  expect([areaWhere(await accounted(), 'stands'), areaWhere(await accounted(), 'ended')]).toEqual([
    ['013121'],
    ['013001'],
  ]);
  expect(allClear.text).toContain('still applies in Fulton County');
  expect((await written('repeat')).locations).toEqual(['013121']);
  expect((await desk.release(begun)).body.message).toMatch(/taken back in Appling County. Remove that/);
  expect(await desk.call(listFollowUps, { query: { mode: 'live', plan: 'ga', alertId: alert.id } })).toMatchObject([
    { id: update.id, kind: 'update', wholeArea: false },
    { id: allClear.id, kind: 'all-clear', wholeArea: false },
  ]);
});

test('a correction whose encoder failed leaves its alert in doubt, and a second that fails does not', async () => {
  const { desk, follow, board } = await sent();
  const failed = { type: 'failed', reason: 'Unplugged' };
  const first = (await follow('correction')).body;
  expect(await board()).toBe('Its correction is going out');
  await playOut(desk, first, failed);
  expect(await board()).toBe('Its correction may not have aired');
  await playOut(desk, (await follow('correction')).body);
  await playOut(desk, (await follow('correction')).body, failed);
  expect(await board()).toBe('False, and corrected');
});

test('nobody is told that an alert still stands once it has expired', async () => {
  const { studio, desk, ask, follow } = await sent({ event: 'CEM' });
  const allClear = (await follow('all-clear')).body;
  await playOut(desk, allClear);
  studio.clock.advance(3600);
  expect((await ask('correction', allClear)).body.message).toMatch(/has since expired/);
});
