import { describe, expect, test } from 'vitest';
import { getAir, listHeard, reportHeard, reportPreview, silenceHeardAlarm } from '@shared/api/heard';
import { reportConsoleHeard, reportConsoleInput } from '@shared/api/heard';
import { listHeardAlarms } from '@shared/api/heard-alarms';
import { setFeed } from '@shared/api/cap';
import { unpairConsole } from '@shared/api/consoles';
import { listLog } from '@shared/api/log';
import { withoutStationId } from '@shared/same/header';
import { verifyLog } from '@server/audit/verify';
import { AGENCIES } from '@server/testing/client';
import { pairedConsole } from '@server/testing/console';
import { startStudio } from '@server/testing/studio';
import { header, hear, standBy } from './testing/air';

const OURS = { originator: 'CIV', event: 'CEM', stationId: 'ATHECOEM' };
const from = (station, text) => `${withoutStationId(text)}${station.padEnd(8)}-`;

async function athens() {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.athens);
  return {
    ...studio,
    desk,
    heard: async (query = {}) => (await desk.call(listHeard, { query })).alerts,
    entries: async (kind, mode = 'live') => (await desk.call(listLog, { query: { mode, kind } })).rows,
    alarms: () => desk.call(listHeardAlarms),
    onAir: async () => (await desk.call(getAir)).onAir?.header,
    preview: (person, ...headers) => person.send(reportPreview, { body: { headers } }),
    async send(sender = desk) {
      const alert = (await sender.release(sender.draft())).body;
      await sender.report(alert, { type: 'started' });
      return alert;
    },
  };
}

describe('the log of what is heard', () => {
  test('has one entry, whoever reports a transmission and in whatever order', async () => {
    const { desk, join, heard, entries, context } = await athens();
    const colleague = await join(AGENCIES.athens, { roles: ['approver'], mode: 'practice' });
    await Promise.all([
      hear(desk, header(), { cleanBursts: 2, ended: true }),
      hear(colleague, header(), { inputId: 'other', ageMs: 400 }),
      hear(desk, header(), { cleanBursts: 1 }),
    ]);
    expect(await heard()).toMatchObject([{ header: header(), origin: 'other', cleanBursts: 3, ended: true }]);
    expect((await entries('alert-heard')).map(({ summary }) => summary)).toEqual([
      `Heard: Tornado Warning, from KXXX/FM. ${header()}`,
    ]);
    expect((await verifyLog(context)).intact).toBe(true);
  });

  test('takes a console’s report in the console’s name, until it is unpaired', async () => {
    const { desk, join, stranger, entries, alarms } = await athens();
    const administrator = await join(AGENCIES.athens, { roles: ['administrator'], mode: null });
    const office = await pairedConsole({ stranger }, administrator);
    const body = { header: header(OURS), cleanBursts: 3, ended: false, inputId: 'office', ageMs: 0 };
    expect(await office.call(reportConsoleHeard, { body })).toEqual({ alarms: 1 });
    await hear(desk, header(OURS));
    expect(await entries('alert-heard')).toMatchObject([{ person: 'Console “Office”' }]);

    await desk.call(silenceHeardAlarm, { params: (await alarms())[0] });
    const input = { id: 'office', name: 'Radio', status: 'listening', silentMs: 0 };
    expect(await office.call(reportConsoleInput, { body: input })).toEqual({ alarms: 0 });
    expect((await desk.call(listHeard, { query: {} })).hasReturnInput).toBe(true);

    await administrator.call(unpairConsole, { params: { id: office.id } });
    expect((await office.send(reportConsoleHeard, { body })).status).toBe(401);
  });

  test('dates a late report by when it was heard, and does not log it twice', async () => {
    const { desk, clock, heard, entries } = await athens();
    const week = 7 * 86_400;
    clock.advance(week);
    await hear(desk, header(), { ageMs: 1000 * week });
    await hear(desk, header(), { ageMs: 1000 * week + 900, inputId: 'other' });
    expect(await heard({ until: '2027-01-13T00:00:00Z' })).toMatchObject([{ heardAt: '2027-01-12T15:30:00.000Z' }]);
    expect(await heard({ from: '2027-01-13T00:00:00Z' })).toEqual([]);
    expect(await entries('alert-heard')).toMatchObject([{ summary: expect.stringContaining('2027-01-12 15:30 UTC') }]);
  });

  test('lists an alert once with every station that carried it, and anew if it airs after it has expired', async () => {
    const { desk, clock, heard, entries } = await athens();
    await hear(desk, header());
    clock.advance(600);
    await hear(desk, from('KYYY', header()));
    await hear(desk, header());
    expect(await heard()).toMatchObject([{ header: header(), relays: [{ header: from('KYYY', header()) }] }]);
    expect([(await entries('alert-heard')).length, (await entries('relay-heard')).length]).toEqual([1, 1]);
    clock.advance(3600);
    await hear(desk, header());
    expect(await heard()).toHaveLength(2);
  });

  test('keeps for the board what was heard today or has yet to expire, even from a clock that is ahead', async () => {
    const { desk, clock, heard } = await athens();
    const long = header({ event: 'HUW', durationMinutes: 48 * 60 });
    await hear(desk, long);
    await hear(desk, header({ issuedAt: new Date('2027-03-01T00:00:00Z') }));
    expect(await heard({ current: true })).toHaveLength(2);
    clock.advance(25 * 3600);
    expect(await heard({ current: true })).toMatchObject([{ header: long }]);
  });

  test('is each agency’s own', async () => {
    const { desk, join } = await athens();
    await standBy(desk);
    await hear(desk, header(OURS));
    const gallia = await join(AGENCIES.gallia);
    expect(await gallia.call(listHeard, { query: {} })).toEqual({ alerts: [], more: false, hasReturnInput: false });
    expect(await gallia.call(listHeardAlarms)).toEqual([]);
    expect(await gallia.call(getAir)).toEqual({});
  });

  test('takes a damaged header as it came, and refuses what is no header', async () => {
    const { desk, heard } = await athens();
    await hear(desk, 'ZCZC-WXR-TOR-039009+00x0-9999999-KXXX/FM -');
    await hear(desk, 'ZCZC-WXR-TOR-039009+9999-9999999-KXXX/FM -');
    expect(await heard()).toHaveLength(2);
    const body = { header: 'ZCZC-\0', cleanBursts: 3, ended: false, inputId: 'radio', ageMs: 0 };
    expect((await desk.send(reportHeard, { body })).status).toBe(400);
  });

  test.each([
    ['changed', (db) => db.updateTable('heard_alerts').set({ origin: 'other' })],
    ['removed', (db) => db.deleteFrom('heard_alerts')],
  ])('shows a row that was %s behind the log’s back', async (_, tamper) => {
    const { desk, context } = await athens();
    await hear(desk, header(OURS));
    await tamper(context.db).execute();
    expect(await verifyLog(context)).toMatchObject({ intact: false, fault: 'heard-differs' });
  });
});

describe('the alarm', () => {
  test.each([
    ['as the rule has it', header(OURS)],
    ['in small letters', from('athecoem', header(OURS))],
    ['with no last dash', header(OURS).slice(0, -1)],
  ])('is raised by the agency’s id %s, until one person has seen it', async (_, text) => {
    const { desk, join, alarms, entries } = await athens();
    await hear(desk, text);
    const [alarm] = await alarms();
    expect(alarm).toMatchObject({ header: text, origin: 'unsent' });
    expect(await standBy(desk)).toEqual({ alarms: 1 });

    const colleague = await join(AGENCIES.athens, { roles: ['approver'] });
    for (const person of [colleague, desk]) await person.call(silenceHeardAlarm, { params: alarm });
    await hear(desk, text, { ended: true });
    expect(await alarms()).toEqual([]);
    expect(await entries('heard-alarm-seen')).toMatchObject([{ person: colleague.person.name }]);
  });

  test('is raised though a station’s relay of the header was heard first', async () => {
    const { desk, alarms } = await athens();
    await hear(desk, from('KXXX/FM', header(OURS)));
    expect(await alarms()).toEqual([]);
    await hear(desk, header(OURS));
    expect(await alarms()).toHaveLength(1);
  });

  test('is not raised by the agency’s alert or its relay, but is by the same with another county', async () => {
    const { desk, send, heard, alarms } = await athens();
    const { id, headers } = await send();
    await hear(desk, headers[0]);
    await hear(desk, from('KXXX/FM', headers[0]));
    expect(await heard()).toMatchObject([{ origin: 'own', alertId: id, relays: [{ origin: 'relay', alertId: id }] }]);
    expect(await alarms()).toEqual([]);
    await hear(desk, headers[0].replace('039009', '039053'));
    expect(await alarms()).toHaveLength(1);
  });

  test('is raised by the header of an alert that was released and never played', async () => {
    const { desk, alarms } = await athens();
    const alert = (await desk.release(desk.draft())).body;
    await desk.report(alert, { type: 'unplayed', reason: 'Called off.' });
    await hear(desk, alert.headers[0]);
    expect(await alarms()).toHaveLength(1);
  });

  test('is not raised by another agency of this studio that has the same id', async () => {
    const { join, send, heard } = await athens();
    const { id, headers } = await send(await join({ ...AGENCIES.athens, name: 'Athens backup desk' }));
    await hear(await join(AGENCIES.athens), headers[0]);
    expect(await heard()).toMatchObject([{ origin: 'other', alertId: id }]);
  });

  test('is not raised by a preview or by Practice, and a preview hides no alert that follows it', async () => {
    const { desk, join, send, preview, heard, alarms, entries, onAir } = await athens();
    const previewed = header({ ...OURS, durationMinutes: 60 });
    await preview(await join(AGENCIES.athens, { name: 'Test Colleague' }), previewed);
    await hear(desk, previewed);
    const trainee = await join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice' });
    await hear(desk, (await send(trainee)).headers[0]);
    expect((await heard()).map(({ origin }) => origin)).toEqual(['monitor', 'monitor']);
    expect((await entries('alert-heard'))[0].summary).toContain('a preview or Practice by Test Colleague');
    expect(await entries('alert-heard', 'practice')).toHaveLength(1);
    expect((await trainee.call(listHeard, { query: {} })).alerts).toEqual([]);
    expect([await alarms(), await onAir()]).toEqual([[], undefined]);

    expect((await send()).headers).toEqual([previewed]);
    await hear(desk, previewed);
    expect((await heard()).filter(({ origin }) => origin === 'own')).toHaveLength(1);
  });

  test('is lifted by no claim of a preview', async () => {
    const { desk, join, preview, alarms, clock } = await athens();
    const trainee = await join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice' });
    const inAnHour = new Date(clock.time.getTime() + 3_600_000);
    const answers = [
      await preview(trainee, header({ ...OURS, event: 'DMO' })),
      await preview(trainee, header({ ...OURS, event: 'DMO' }), header(OURS)),
      await preview(desk, header({ ...OURS, event: 'EAN' })),
      await preview(desk, header({ ...OURS, issuedAt: inAnHour })),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 403, 409]);
    await hear(desk, header(OURS), { previewed: true });
    await hear(desk, header({ ...OURS, event: 'EAN' }));
    expect(await alarms()).toHaveLength(2);
  });

  test('is raised by a preview’s header once the preview must be over, but not by a late report of it', async () => {
    const { desk, preview, alarms, clock } = await athens();
    const previewed = header({ ...OURS, durationMinutes: 60 });
    await preview(desk, previewed);
    clock.advance(180);
    await hear(desk, previewed, { ageMs: 175_000 });
    expect(await alarms()).toEqual([]);
    await hear(desk, previewed);
    expect(await alarms()).toHaveLength(1);
  });

  test.each([
    ['while the alert is in force', 18 * 60, (text) => text],
    ['a day later', 86_400, (text) => text],
    ['in small letters', 18 * 60, (text) => from('athecoem', text)],
  ])('is raised by a replay of the agency’s own header %s', async (_, seconds, replay) => {
    const { desk, send, alarms, entries, clock, context } = await athens();
    const { id, headers } = await send();
    await hear(desk, headers[0]);
    clock.advance(15 * 60);
    await hear(desk, headers[0]);
    clock.advance(seconds - 15 * 60);
    await hear(desk, headers[0], { ageMs: 1000 * seconds, inputId: 'late' });
    await hear(desk, from('KXXX/FM', headers[0]));
    expect(await alarms()).toEqual([]);

    await hear(desk, replay(headers[0]));
    await hear(desk, replay(headers[0]), { ended: true });
    expect(await alarms()).toMatchObject([{ origin: 'unsent', alertId: id }]);
    expect((await entries('alert-heard'))[0].summary).toMatch(/^A replay of an earlier alert, NOT sent by this studio/);
    expect((await verifyLog(context)).intact).toBe(true);
  });

  test.each([
    ['is not raised by an alert that an encoder fetched late', { type: 'finished', proof: { kind: 'not-heard' } }, 0],
    ['is raised by one that had been taken off the feed', { type: 'aborted' }, 1],
  ])('%s', async (_, ending, raised) => {
    const { desk, send, alarms, clock } = await athens();
    await desk.call(setFeed, { body: { on: true, address: 'https://studio.example.gov' } });
    const alert = await send();
    await desk.report(alert, ending);
    clock.advance(30 * 60);
    await hear(desk, alert.headers[0]);
    expect(await alarms()).toHaveLength(raised);
  });
});

describe('the air', () => {
  test('is busy from a header to its EOM, again when it is repeated, and never stops a release', async () => {
    const { desk, clock, onAir } = await athens();
    await hear(desk, header());
    expect(await onAir()).toBe(header());
    expect((await desk.release(desk.draft())).status).toBe(200);
    await hear(desk, header(), { ended: true });
    await hear(desk, header(), { inputId: 'slower' });
    expect(await onAir()).toBeUndefined();

    clock.advance(300);
    await hear(desk, header());
    await hear(desk, header(), { ended: true, ageMs: 300_000 });
    expect(await onAir()).toBe(header());
  });

  test('is taken to be free once the longest message is over, unless that is a national emergency', async () => {
    const { desk, clock, onAir } = await athens();
    await hear(desk, header());
    clock.advance(151);
    expect(await onAir()).toBeUndefined();
    await hear(desk, header({ originator: 'PEP', event: 'EAN' }));
    clock.advance(600);
    expect(await onAir()).toContain('EAN');
  });

  test('is free once the agency’s own alert is over, though its EOM was missed', async () => {
    const { desk, send, onAir } = await athens();
    const alert = await send();
    await hear(desk, alert.headers[0]);
    expect(await onAir()).toBe(alert.headers[0]);
    await desk.report(alert, { type: 'aborted' });
    expect(await onAir()).toBeUndefined();
  });
});
