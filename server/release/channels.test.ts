import { describe, expect, test } from 'vitest';
import { abortAlert, getAlert, getFollowUpDraft, listAlertsInForce, releaseAlert } from '@shared/api/alerts';
import { askApproval, decideApproval, setPolicy } from '@shared/api/approvals';
import { downloadCap, getFeed, setFeed } from '@shared/api/cap';
import { alreadyTold } from '@shared/alert/earlier-try';
import { statusOf } from '@shared/alert/in-force';
import { FOR_PHONES, settled, studioWithAccount } from '@server/delivery/ipaws/testing/for-test';
import { channelChoice } from '@server/ipaws-account/reach';
import { ask, act, inbox, logOf, PHONE, playOut, read } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { has } from '@server/testing/programs';
import { startStudio } from '@server/testing/studio';

const PLUME = {
  kind: 'polygon',
  corners: [
    [39.45, -82.24],
    [39.47, -82.22],
    [39.44, -82.2],
  ],
};
const SHORT = 'County EMA: chemical spill at the rail yard. Stay indoors until 5 PM.';
const forPhones = (channels = ['eas', 'phones']) => ({ channels, shapes: [PLUME], phone: { short: SHORT } });
const IN_ATLANTA = { ...forPhones(), shapes: [{ kind: 'circle', centre: [33.75, -84.4], radiusKm: 2 }] };
const ASKING = { request: { phone: PHONE } };

async function withPhones(agency, options = {}) {
  const studio = await startStudio();
  const desk = await studio.join(agency, options);
  await channelChoice.write(studio.context, desk.agency.id, {
    phones: true,
    weatherRadio: true,
    stationsByIpaws: true,
  });
  return { studio, desk };
}

const followUp = async (desk, { id }, kind) =>
  (await desk.call(getFollowUpDraft, { params: { id }, query: { kind } })).draft;

async function standing(desk, { id, draft: { mode, plan } }) {
  const alerts = await desk.call(listAlertsInForce, { query: { mode, plan } });
  return statusOf(alerts.find((alert) => alert.id === id)).words;
}

describe('a release', () => {
  test('is refused for a channel that the agency has not turned on', async () => {
    const desk = await (await startStudio()).join(AGENCIES.athens);
    const { status, body } = await desk.release(desk.draft(forPhones()));
    expect([status, body.message]).toEqual([422, expect.stringContaining('has not turned on phones')]);
  });

  test('with no account is handed over, plays nothing, and stays off the feed', async () => {
    const { studio, desk } = await withPhones(AGENCIES.athens);
    await desk.call(setFeed, { body: { on: true, address: 'https://eas.example.gov' } });
    const { body: alert } = await desk.release(desk.draft(forPhones(['phones'])));
    expect(alert).toMatchObject({ headers: [], delivery: 'none', text: '' });
    expect(alert.deliveries).toEqual([{ route: 'hand', outcome: { status: 'handed-over', channels: ['phones'] } }]);

    const { summary } = (await logOf(desk)).find(({ kind }) => kind === 'alert-released');
    expect(summary).toContain('Phones: handed over');
    expect(summary).toContain(SHORT);
    expect(summary).not.toMatch(/\bsent\b/i);
    expect((await studio.stranger().send(getFeed)).body).not.toContain(alert.id);
    const cap = await desk.call(downloadCap, { params: { id: alert.id, part: 1 } });
    expect(cap).toContain(SHORT);
    expect(cap).toContain('<polygon>39.45,-82.24 ');
    expect((await desk.send(abortAlert, { params: { id: alert.id } })).status).toBe(409);
  });

  test('to phones with no shape needs its own step', async () => {
    const { desk } = await withPhones(AGENCIES.athens);
    const draft = desk.draft({ ...forPhones(['phones']), shapes: undefined });
    expect((await desk.release(draft)).body.code).toBe('every-phone');
    expect((await desk.release(draft, { everyPhone: true })).status).toBe(200);
  });

  test('goes nowhere while one of its channels is refused', async () => {
    const { desk } = await withPhones(AGENCIES.athens);
    const { status } = await desk.release(desk.draft({ ...forPhones(), phone: { short: 'x'.repeat(91) } }));
    expect(status).toBe(422);
    expect(await desk.call(listAlertsInForce, { query: { mode: 'live', plan: 'oh-se' } })).toEqual([]);
  });

  test('in Practice takes no route', async () => {
    const { desk } = await withPhones(AGENCIES.athens, { mode: 'practice' });
    const { body: alert } = await desk.release(desk.draft(forPhones(['phones', 'weather-radio'])));
    expect([alert.deliveries, alert.ipaws]).toEqual([[], undefined]);
  });
});

describe('where stations must be requested', () => {
  test('one order makes the alert and the request, once, and neither goes without the other', async () => {
    const { studio, desk } = await withPhones(AGENCIES.fulton);
    const gema = await studio.join(AGENCIES.gema);
    const draft = desk.draft(IN_ATLANTA);
    expect((await desk.release(draft)).body.code).toBe('request');
    expect((await ask(desk, draft)).status).toBe(422);
    expect((await desk.release({ ...draft, shapes: undefined }, ASKING)).body.code).toBe('every-phone');
    expect(await inbox(gema)).toEqual([]);

    const idempotencyKey = crypto.randomUUID();
    const { body: alert } = await desk.release(draft, { ...ASKING, idempotencyKey });
    expect(alert).toMatchObject({ draft: { channels: ['phones'] }, headers: [], requested: { of: 'GEMA' } });
    expect((await desk.call(releaseAlert, { body: { draft, ...ASKING, idempotencyKey } })).id).toBe(alert.id);
    const [request, ...others] = await inbox(gema);
    expect([request.id, request.draft.channels, request.draft.phone, others]).toEqual([
      alert.requested.id,
      undefined,
      undefined,
      [],
    ]);
  });

  test('an approval covers every channel', async () => {
    const { studio, desk } = await withPhones(AGENCIES.fulton);
    const colleague = await studio.join(AGENCIES.fulton);
    await desk.call(setPolicy, { body: { everyAlert: true, statewide: true, events: [] } });
    const draft = desk.draft(IN_ATLANTA);
    expect((await desk.release(draft, ASKING)).body.code).toBe('second-person');
    const { id } = await desk.call(askApproval, { body: { draft } });
    await colleague.call(decideApproval, { params: { id }, body: { approve: true } });

    const order = { ...ASKING, approvalId: id };
    expect((await desk.release({ ...draft, channels: ['phones'] }, { approvalId: id })).body.code).toBe('approval');
    expect((await desk.release({ ...draft, phone: { short: `${SHORT} Now.` } }, order)).body.code).toBe('approval');
    expect((await desk.release(draft, order)).body.secondPerson.kind).toBe('approved');
  });

  test('a correction withdraws the request that is waiting, and reports one that aired', async () => {
    const { studio, desk } = await withPhones(AGENCIES.fulton);
    const gema = await studio.join(AGENCIES.gema);
    const { body: first } = await desk.release(desk.draft(IN_ATLANTA), ASKING);
    expect((await desk.release(await followUp(desk, first, 'correction'))).status).toBe(200);
    expect((await read(gema, first.requested)).status).toBe('withdrawn');

    const { body: second } = await desk.release(desk.draft(IN_ATLANTA), ASKING);
    await act(gema, second.requested, { type: 'take' });
    const answer = await gema.release(gema.draft({ locations: ['013121'], requestId: second.requested.id }));
    await playOut(gema, answer.body);
    await desk.release(await followUp(desk, second, 'correction'));
    expect((await read(gema, second.requested)).steps.at(-1).kind).toBe('reported-false');
  });

  test('an abort withdraws the request', async () => {
    const { desk } = await withPhones(AGENCIES.fulton, { mode: 'practice' });
    const { body: alert } = await desk.release(desk.draft(IN_ATLANTA), ASKING);
    await desk.call(abortAlert, { params: { id: alert.id } });
    expect((await desk.call(getAlert, { params: { id: alert.id } })).state.status).toBe('aborted');
    expect((await read(desk, alert.requested)).status).toBe('withdrawn');
  });
});

describe('follow-ups', () => {
  test('go to every channel, and one that leaves a channel out leaves the alert in force there', async () => {
    const { desk } = await withPhones(AGENCIES.athens, { mode: 'practice' });
    const { body: alert } = await desk.release(desk.draft(forPhones()));
    await playOut(desk, alert);
    const allClear = await followUp(desk, alert, 'all-clear');
    expect(allClear).toMatchObject({ channels: ['eas', 'phones'], shapes: [PLUME] });
    expect(allClear.phone.short).toContain('All clear');

    const { body: forStations } = await desk.release({ ...allClear, channels: ['eas'] });
    expect(forStations.warnings.map(({ message }) => message).join()).toContain('went to phones too');
    await playOut(desk, forStations);
    expect(await standing(desk, alert)).toBe('In force on phones');
    await desk.release({ ...allClear, id: undefined, channels: ['phones'] });
    expect(await standing(desk, alert)).toBe('Ended by an all clear');
  });

  test.each([
    [{ type: 'unplayed', reason: 'No device' }, ['phones']],
    [{ type: 'failed', reason: 'Unplugged' }, ['phones']],
    [{ type: 'lost' }, ['phones']],
    [{ type: 'finished', proof: { kind: 'no-return-input' } }, []],
  ])('after %j, the next try may leave out %j, while its words and area are the same', async (event, told) => {
    const { desk } = await withPhones(AGENCIES.athens);
    const { body: released } = await desk.release(desk.draft(forPhones()));
    await desk.report(released, { type: 'started' });
    await desk.report(released, event);
    const current = async () =>
      (await desk.call(listAlertsInForce, { query: { mode: 'live', plan: 'oh-se' } })).find(
        ({ id }) => id === released.id,
      );
    const alert = await current();
    const again = desk.draft(forPhones());
    expect(alreadyTold(alert, again)).toEqual(told);
    expect(alreadyTold(alert, await followUp(desk, alert, 'repeat'))).toEqual(told);
    expect(alreadyTold(alert, { ...again, phone: { short: 'Leave now.' } })).toEqual([]);
    expect(alreadyTold(alert, { ...again, shapes: undefined })).toEqual([]);
    await desk.release(await followUp(desk, alert, 'correction'));
    expect(alreadyTold(await current(), again)).toEqual([]);
  });

  test('an alert whose encoder lapsed is corrected on phones alone', async () => {
    const { desk } = await withPhones(AGENCIES.athens);
    const { body: alert } = await desk.release(desk.draft(forPhones()));
    await desk.report(alert, { type: 'unplayed', reason: 'No device' });
    expect((await followUp(desk, alert, 'correction')).channels).toEqual(['phones']);
    expect((await followUp(desk, alert, 'repeat')).channels).toEqual(['eas', 'phones']);
  });
});

describe.runIf(has('xmlsec1'))('with an account', () => {
  test('an abort of an alert for phones alone cancels it at IPAWS, and it can still be corrected', async () => {
    const { desk, ipaws } = await studioWithAccount();
    const { body: alert } = await desk.release(desk.draft({ ...FOR_PHONES, channels: ['phones'] }));
    await settled(desk, alert);
    await desk.call(abortAlert, { params: { id: alert.id } });
    expect((await settled(desk, alert))['cancel phones'].status).toBe('accepted');
    expect(ipaws.posts.map(({ msgType }) => msgType)).toEqual(['Alert', 'Cancel']);
    expect((await desk.send(abortAlert, { params: { id: alert.id } })).status).toBe(409);
    expect((await followUp(desk, alert, 'correction')).channels).toEqual(['phones']);
  });

  test('phones that IPAWS refused get an update, but no retraction of what they never had', async () => {
    const { desk, ipaws } = await studioWithAccount();
    ipaws.next({ CMAS: 615 });
    const { body: alert } = await desk.release(desk.draft(FOR_PHONES));
    await playOut(desk, alert);
    await settled(desk, alert);
    expect(await standing(desk, alert)).toBe('In force on stations');
    expect((await followUp(desk, alert, 'update')).channels).toEqual(['eas', 'phones']);
    expect((await followUp(desk, alert, 'all-clear')).channels).toBeUndefined();
  });
});
