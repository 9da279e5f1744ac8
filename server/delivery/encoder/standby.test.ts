import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { abortAlert, getAlert } from '@shared/api/alerts';
import { setPolicy } from '@shared/api/approvals';
import { askForEom, listConsolePlays } from '@shared/api/console-air';
import { listConsoles, unpairConsole } from '@shared/api/consoles';
import { listLog } from '@shared/api/log';
import { getReadiness, logLineCheck } from '@shared/api/readiness';
import { getReleasedVoice, reportConsoleEvent, STANDBY_PATH, takeEom } from '@shared/api/standby';
import { verifyLog } from '@server/audit/verify';
import { AGENCIES } from '@server/testing/client';
import { pairedConsole } from '@server/testing/console';
import { startStudio } from '@server/testing/studio';
import { settleOverdue } from './progress';

const eventually = (expectation) => vi.waitFor(expectation, { timeout: 15_000 });
const HEARD = { type: 'finished', proof: { kind: 'heard-back' } };
const socketTo = (address, { cookie }) =>
  new WebSocket(address.replace('http', 'ws') + STANDBY_PATH, { headers: { cookie } });

/** A console without sound: it keeps its latest duty, and answers each with its status. */
async function standBy(address, client) {
  const socket = socketTo(address, client);
  onTestFinished(() => socket.terminate());
  let status = { listening: true };
  const standing = Object.assign(client, {
    socket,
    duty: undefined,
    say: (change) => socket.send(JSON.stringify((status = { ...status, ...change }))),
    report: (alert, body) => client.send(reportConsoleEvent, { params: { id: alert.id }, body }),
  });
  socket.on('message', (data) => {
    standing.duty = JSON.parse(data);
    standing.say();
  });
  await once(socket, 'open');
  standing.say();
  await eventually(() => expect(standing.duty).toBeDefined());
  return standing;
}

async function agencyWith(...names) {
  const studio = await startStudio();
  const address = await studio.app.listen({ host: '127.0.0.1', port: 0 });
  const desk = await studio.join(AGENCIES.gema);
  const consoles = [];
  for (const name of names) consoles.push(await standBy(address, await pairedConsole(studio, desk, name)));
  let count = 0;
  const draft = () => desk.draft({ message: 'Stay inside.', locations: [`01300${1 + 2 * count++}`] });
  return {
    ...{ studio, address, desk, consoles },
    send: () => desk.release(draft(), { byConsole: true }),
    stateOf: async (alert) => (await desk.call(getAlert, { params: alert })).state,
    async pass(seconds) {
      studio.clock.advance(seconds);
      await settleOverdue(studio.context, () => []);
    },
  };
}

test('of two consoles one is granted the start, and only that one says how it went', async () => {
  const { studio, desk, consoles, send, stateOf } = await agencyWith('Office', 'Spare');
  const { body: alert } = await send();
  const { headers, attention, voice } = alert;
  const play = {
    alertId: alert.id,
    title: 'Civil Emergency Message for Appling',
    headers,
    attention,
    voice,
    lapsesInSeconds: LAPSE_SECONDS,
  };
  for (const each of consoles) {
    await eventually(() => expect(each.duty.play).toEqual({ ...play, title: expect.stringContaining(play.title) }));
    expect((await each.send(getReleasedVoice, { params: alert })).bytes.toString('latin1', 0, 4)).toBe('RIFF');
  }
  expect((await desk.report(alert, { type: 'started' })).status).toBe(403);

  const answers = await Promise.all(consoles.map((each) => each.report(alert, { type: 'started' })));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  const [winner, loser] = answers[0].status === 200 ? consoles : consoles.toReversed();
  expect((await send()).body.message).toContain('An alert is playing');
  for (const event of [{ type: 'unplayed', reason: 'No answer.' }, { type: 'lost' }, HEARD]) {
    expect((await loser.report(alert, event)).status).toBe(409);
    expect((await desk.report(alert, event)).status).toBe(403);
  }

  await winner.report(alert, HEARD);
  expect(await stateOf(alert)).toMatchObject({ status: 'sent', proof: HEARD.proof });
  expect((await winner.send(getReleasedVoice, { params: alert })).status).toBe(409);
  const listed = (await desk.call(listConsoles)).consoles;
  const proved = listed.filter(({ provedAt }) => provedAt);
  expect(proved).toMatchObject([{ id: winner.id }]);
  const { rows } = await desk.call(listLog, { query: { mode: 'live', subjectId: alert.id } });
  const named = `Console “${proved[0].name}”`;
  expect(rows.map(({ person }) => person)).toEqual([named, named, desk.person.name]);
  expect(await verifyLog(studio.context)).toMatchObject({ intact: true });
});

test('a console at one server plays, aborts and is unpaired by what is done at another', async () => {
  const { studio, desk, send } = await agencyWith();
  const other = await startStudio({ location: studio.location });
  const address = await other.app.listen({ host: '127.0.0.1', port: 0 });
  const { id, cookie } = await pairedConsole(studio, desk);
  const office = await standBy(address, Object.assign(other.stranger(), { cookie }));
  const { body: alert } = await send();
  await eventually(() => expect(office.duty.play?.alertId).toBe(alert.id));
  await office.report(alert, { type: 'started' });
  office.say({ playing: { alertId: alert.id } });
  await desk.call(abortAlert, { params: alert });
  await eventually(() => expect(office.duty.abort).toBe(alert.id));
  await Promise.all([once(office.socket, 'close'), desk.call(unpairConsole, { params: { id } })]);
});

test('a console gets no Practice, no alert of a workstation, and nothing of another agency', async () => {
  const { studio, address, desk, consoles, send } = await agencyWith('Office');
  const trainee = await studio.join(AGENCIES.gema, { mode: 'practice' });
  const refused = await trainee.release(trainee.draft(), { byConsole: true });
  expect(refused).toMatchObject({ status: 403, body: { message: 'Practice never reaches a console.' } });

  const other = await studio.join(AGENCIES.gbi, { roles: ['administrator'], mode: null });
  const foreign = await standBy(address, await pairedConsole(studio, other));
  const practice = (await trainee.release(trainee.draft())).body;
  const own = (await desk.release(desk.draft({ locations: ['013121'] }))).body;
  const released = (await send()).body;
  await eventually(() => expect(consoles[0].duty.play?.alertId).toBe(released.id));
  expect(foreign.duty.play).toBeUndefined();
  for (const [asker, alert] of [
    [consoles[0], practice],
    [consoles[0], own],
    [foreign, released],
  ]) {
    expect((await asker.report(alert, { type: 'started' })).status).toBe(404);
    expect((await asker.send(getReleasedVoice, { params: alert })).status).toBe(404);
    expect((await asker.send(takeEom, { params: alert })).status).toBe(404);
  }
});

test('a release through a console needs the same second person', async () => {
  const { desk, send } = await agencyWith('Office');
  await desk.call(setPolicy, { body: { everyAlert: true, statewide: true, events: [] } });
  expect((await send()).body.code).toBe('second-person');
});

test('an alert that is not started lapses, and one that is called off never starts', async () => {
  const { desk, consoles, send, stateOf, pass } = await agencyWith('Office');
  const late = (await send()).body;
  await pass(LAPSE_SECONDS - 2);
  await eventually(() => expect(consoles[0].duty.play?.lapsesInSeconds).toBe(2));
  await pass(3);
  const calledOff = (await send()).body;
  await desk.call(abortAlert, { params: calledOff });
  for (const alert of [late, calledOff]) {
    expect((await consoles[0].report(alert, { type: 'started' })).body.code).toBe('lapsed');
    expect((await stateOf(alert)).status).toBe('lapsed');
  }
});

test('a console that cannot play ends the wait, unless another can', async () => {
  const { consoles, send, stateOf, desk } = await agencyWith('Office', 'Spare');
  const { body: alert } = await send();
  const unplayed = { type: 'unplayed', reason: 'Encoder did not start.' };
  expect((await consoles[0].report(alert, unplayed)).status).toBe(409);
  consoles[1].say({ fault: 'It is unplugged.' });
  await eventually(async () => expect((await desk.call(listConsoles)).consoles[1].fault).toBe('It is unplugged.'));
  await consoles[0].report(alert, unplayed);
  expect(await stateOf(alert)).toEqual({ status: 'lapsed', reason: unplayed.reason });
});

test('an abort reaches the console, and the log waits for what it did', async () => {
  const { desk, consoles, send, stateOf } = await agencyWith('Office');
  const [office] = consoles;
  const { body: alert } = await send();
  await office.report(alert, { type: 'started' });
  office.say({ playing: { alertId: alert.id, elapsedSeconds: 3 } });
  await eventually(async () => expect(await desk.call(listConsolePlays)).toMatchObject([{ elapsedSeconds: 3 }]));

  await desk.call(abortAlert, { params: alert });
  await eventually(() => expect(office.duty.abort).toBe(alert.id));
  expect((await stateOf(alert)).status).toBe('on-air');
  await office.report(alert, { type: 'aborted' });
  expect((await stateOf(alert)).status).toBe('aborted');
  expect((await desk.send(abortAlert, { params: alert })).body.message).toContain('nothing left to abort');
});

test('a console that falls silent owes an EOM, unless it turns out to be playing still', async () => {
  const { studio, consoles, send, stateOf, pass } = await agencyWith('Office');
  const { body: alert } = await send();
  await consoles[0].report(alert, { type: 'started' });
  await pass(10);
  expect(await stateOf(alert)).toEqual({ status: 'unknown', eomOwed: true });
  consoles[0].say({ playing: { alertId: alert.id } });
  await eventually(async () => expect((await stateOf(alert)).status).toBe('on-air'));
  expect(await verifyLog(studio.context)).toMatchObject({ intact: true });
});

test('an EOM that is owed holds up the next alert, and is sent when asked for, once and not late', async () => {
  const { desk, consoles, send, pass } = await agencyWith('Office', 'Spare');
  const [office, spare] = consoles;
  const { body: alert } = await send();
  await spare.report(alert, { type: 'started' });
  await spare.report(alert, { type: 'lost' });
  spare.say({ owes: alert.id });
  expect((await send()).body.message).toContain('Send the EOM that is owed first');
  const take = async (asker) => (await asker.send(takeEom, { params: alert })).status;
  expect(await take(spare)).toBe(409);

  await desk.call(askForEom, { params: alert });
  await eventually(() => expect(spare.duty.eom?.alertId).toBe(alert.id));
  await pass(LAPSE_SECONDS + 1);
  expect(await take(spare)).toBe(409);
  expect(await desk.call(listConsolePlays)).toMatchObject([{ eom: 'missed' }]);

  spare.say({ fault: 'It is unplugged.' });
  await eventually(async () => expect((await desk.call(listConsoles)).consoles[1].fault).toBeDefined());
  await desk.call(askForEom, { params: alert });
  expect([await take(spare), await take(office), await take(office)]).toEqual([409, 200, 409]);
  expect(spare.duty.settled).toBeUndefined();
  await office.report(alert, { type: 'eom-sent' });
  await eventually(() => expect(spare.duty.settled).toBe(alert.id));
  expect((await send()).status).toBe(200);
});

test('readiness tells of a console that is not standing by, and nothing is released to it', async () => {
  const { desk, consoles, send } = await agencyWith('Office');
  const line = async () => (await desk.call(getReadiness)).lines.find(({ id }) => id === 'consoles');
  expect(await line()).toMatchObject({ level: 'good', found: 'Standing by: Office.' });
  consoles[0].socket.send('not a status');
  const found = 'The console “Office” is not ready. It is not standing by.';
  await eventually(async () => expect(await line()).toMatchObject({ level: 'warning', found }));
  expect(await send()).toMatchObject({ status: 409, body: { message: `${found} Nothing was released.` } });
  expect(await desk.call(listConsolePlays)).toEqual([]);
});

test('a good line check at a console proves it', async () => {
  const { desk, consoles } = await agencyWith('Office');
  const provedAfter = async (verdict, cookie) => {
    await desk.send(logLineCheck, { body: { verdict, levelDbfs: -12 } }, { cookie });
    return (await desk.call(listConsoles)).consoles[0].provedAt;
  };
  const atConsole = `${desk.cookie}; ${consoles[0].cookie}`;
  expect(await provedAfter('good', desk.cookie)).toBeUndefined();
  expect(await provedAfter('weak', atConsole)).toBeUndefined();
  expect(await provedAfter('good', atConsole)).toBe('2027-01-12T15:30:00.000Z');
});

test('unpairing closes the connection, and only a paired browser opens one', async () => {
  const { address, desk, consoles } = await agencyWith('Office');
  const closed = once(consoles[0].socket, 'close');
  await desk.call(unpairConsole, { params: { id: consoles[0].id } });
  await closed;
  for (const client of [consoles[0], desk]) {
    await expect(once(socketTo(address, client), 'open')).rejects.toThrow('401');
  }
});
