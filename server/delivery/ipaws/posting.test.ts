import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { getFollowUpDraft } from '@shared/api/alerts';
import { listIpawsAlarms, silenceIpawsAlarm } from '@shared/api/ipaws';
import { listLog } from '@shared/api/log';
import { read } from '@shared/cap/testing/samples';
import { translate } from '@shared/cap/translate';
import { withoutStationId } from '@shared/same/header';
import { verifyLog } from '@server/audit/verify';
import { playOut } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { has } from '@server/testing/programs';
import { FRESH_MS } from './messages';
import { eventually, FOR_PHONES, settled, studioWithAccount } from './testing/for-test';

const RECORDED_REFUSAL = '../shared/data/ipaws/refusal-2022.xml';

/** One alert for stations and phones, which the stand-in treats as `acts` say. */
async function released(...acts) {
  const studio = await studioWithAccount();
  const { desk, ipaws } = studio;
  ipaws.next(...acts);
  const { status, body: alert } = await desk.release(desk.draft({ ...FOR_PHONES, message: 'Stay indoors.' }));
  expect(status, alert.message).toBe(200);
  const entries = async () => (await desk.call(listLog, { query: { mode: 'live', subjectId: alert.id } })).rows;
  async function follow(kind, edits = {}) {
    studio.clock.advance(60);
    const { draft } = await desk.call(getFollowUpDraft, { params: { id: alert.id }, query: { kind } });
    const answer = await desk.release({ ...draft, ...edits });
    expect(answer.status, answer.body.message).toBe(200);
    return answer.body;
  }
  return { ...studio, alert, entries, follow };
}

describe.runIf(has('xmlsec1'))('posting', () => {
  test('stations get the encoder’s header, each channel has its outcome, and the log keeps both sides', async () => {
    const { desk, ipaws, alert, entries, context } = await released();
    expect(await settled(desk, alert)).toMatchObject({ eas: { status: 'accepted' }, phones: { status: 'accepted' } });
    expect(ipaws.tries).toMatchObject([{ cog: 200123, status: 'Actual', msgType: 'Alert', channels: ['EAS', 'CMAS'] }]);
    const { header } = translate(read(ipaws.posts[0].xml).alert);
    expect(withoutStationId(header)).toBe(withoutStationId(alert.headers[0]));

    const [answered, taken] = await entries();
    expect(answered.summary).toContain('Stations: accepted by IPAWS. Phones: accepted by IPAWS.');
    expect(answered.details.answer).toContain('status-600');
    expect(taken.details.cap).toContain('<circle>');
    expect(await desk.call(listIpawsAlarms)).toEqual([]);
    expect((await verifyLog(context)).intact).toBe(true);
  });

  test('a channel that is not passed on raises an alarm, which one person ends for all', async () => {
    const { desk, alert, join } = await released({ CMAS: 601 });
    expect(await settled(desk, alert)).toMatchObject({
      eas: { status: 'accepted' },
      phones: { status: 'refused', reason: 'It did not pass the message to phones (code 601).' },
    });
    const colleague = await join(AGENCIES.athens);
    expect(await colleague.call(listIpawsAlarms)).toMatchObject([{ id: alert.id }]);
    await colleague.call(silenceIpawsAlarm, { params: { id: alert.id } });
    expect(await desk.call(listIpawsAlarms)).toEqual([]);
  });

  test.runIf(existsSync(RECORDED_REFUSAL))('the refusal recorded in 2022 is put in plain words', async () => {
    const { desk, alert, ipaws } = await released({ replay: readFileSync(RECORDED_REFUSAL, 'utf8') });
    const { phones } = await settled(desk, alert);
    expect(phones.status).toBe('refused');
    expect(phones.reason).toMatch(/area is outside .*\(code 214\).*may not send that event \(code 215\)/);
    expect(ipaws.tries).toHaveLength(1);
  });

  test('a SOAP fault is a refusal, and is not tried again', async () => {
    const { desk, alert, ipaws } = await released('fault');
    const { phones } = await settled(desk, alert);
    expect(phones).toMatchObject({ status: 'refused', reason: expect.stringContaining('not enrolled') });
    expect(ipaws.tries).toHaveLength(1);
  });

  test('a message that was lost goes again as it was, and its acceptance ends the alarm', async () => {
    const { desk, alert, ipaws, entries } = await released('lose');
    expect((await settled(desk, alert)).phones.status).toBe('accepted');
    expect(ipaws.tries.map(({ xml }) => xml)).toEqual([ipaws.posts[0].xml, ipaws.posts[0].xml]);
    expect((await entries())[1].summary).toMatch(/Phones: outcome at IPAWS unknown\. .*Trying again/);
    expect(await desk.call(listIpawsAlarms)).toEqual([]);
  });

  test('a message whose answer was lost is taken once, and stays unknown', async () => {
    const { desk, alert, ipaws } = await released('drop');
    expect((await settled(desk, alert)).phones).toMatchObject({
      status: 'unknown',
      reason: expect.stringContaining('earlier try'),
    });
    expect([ipaws.tries.length, ipaws.posts.length]).toEqual([2, 1]);
    expect(await desk.call(listIpawsAlarms)).toHaveLength(1);
  });

  test('trying stops while the message is still fresh', async () => {
    const { desk, alert, ipaws, clock } = await released(...Array(20).fill({ raw: '<html>Busy', status: 503 }));
    await eventually(async () => expect(await desk.call(listIpawsAlarms)).toHaveLength(1));
    clock.advance(FRESH_MS / 1000);
    expect((await settled(desk, alert)).phones.status).toBe('unknown');
    expect(ipaws.tries.length).toBeLessThan(4);
    expect(ipaws.posts).toEqual([]);
  });

  test('while IPAWS hangs, the encoder plays and another alert is posted', async () => {
    const { desk, alert, ipaws } = await released('hang');
    await eventually(() => expect(ipaws.tries).toHaveLength(1));
    expect((await desk.report(alert, { type: 'started' })).body.state.status).toBe('on-air');
    const { body: next } = await desk.release(desk.draft({ durationMinutes: 30, message: 'Stay indoors.' }));
    expect((await settled(desk, next)).eas.status).toBe('accepted');
  });

  test('an abort cancels at IPAWS, after the alert itself has been answered', async () => {
    let answer;
    const { desk, alert, ipaws } = await released({ after: new Promise((resolve) => (answer = resolve)) });
    await eventually(() => expect(ipaws.tries).toHaveLength(1));
    await playOut(desk, alert, { type: 'aborted' });
    answer();
    expect((await settled(desk, alert))['cancel phones'].status).toBe('accepted');
    expect(ipaws.posts).toMatchObject([{ msgType: 'Alert' }, { msgType: 'Cancel', references: [`${alert.id}-1`] }]);
  });

  test('an abort of an alert that IPAWS refused posts no Cancel', async () => {
    const { desk, alert, ipaws } = await released({ IPAWS: 214 });
    await settled(desk, alert);
    await playOut(desk, alert, { type: 'aborted' });
    expect(Object.keys(await settled(desk, alert))).toEqual(['eas', 'phones']);
    expect(ipaws.tries).toHaveLength(1);
  });

  test('an encoder’s lapse leaves phones alerted', async () => {
    const { desk, alert, ipaws, clock } = await released();
    await settled(desk, alert);
    clock.advance(11);
    expect((await desk.report(alert, { type: 'started' })).body.code).toBe('lapsed');
    expect(Object.keys(await settled(desk, alert))).toEqual(['eas', 'phones']);
    expect(ipaws.tries).toHaveLength(1);
  });

  test('an all clear names the alert, and goes without that name if IPAWS has forgotten it', async () => {
    const { desk, alert, ipaws, follow } = await released();
    await playOut(desk, alert);
    await settled(desk, alert);
    ipaws.next({ CAPEXCH: 209 });
    expect((await settled(desk, await follow('all-clear'))).phones.status).toBe('accepted');
    expect(ipaws.tries.slice(1)).toMatchObject([
      { msgType: 'Update', references: [`${alert.id}-1`] },
      { msgType: 'Alert', references: [] },
    ]);
  });

  test('a correction is a Cancel and a new message', async () => {
    const { desk, alert, ipaws, follow } = await released();
    await playOut(desk, alert);
    await settled(desk, alert);
    const outcomes = await settled(desk, await follow('correction'));
    expect(outcomes).toMatchObject({ phones: { status: 'accepted' }, 'cancel phones': { status: 'accepted' } });
    expect(ipaws.posts.slice(1).toSorted((a, b) => a.arrivedAt - b.arrivedAt)).toMatchObject([
      { msgType: 'Cancel', references: [`${alert.id}-1`] },
      { msgType: 'Alert', channels: ['EAS', 'CMAS'] },
    ]);
  });

  test('Practice posts nothing', async () => {
    const { desk, ipaws, join } = await studioWithAccount();
    const trainee = await join(AGENCIES.athens, { mode: 'practice' });
    const words = { ...FOR_PHONES, message: 'Stay indoors.' };
    expect((await trainee.release(trainee.draft(words))).body.deliveries).toMatchObject([{ route: 'monitor' }]);
    const { body: live } = await desk.release(desk.draft(words));
    await settled(desk, live);
    expect(ipaws.tries).toMatchObject([{ identifier: `${live.id}-1` }]);
  });
});
