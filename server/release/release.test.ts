import { sql } from 'kysely';
import { describe, expect, test, vi } from 'vitest';
import { LAPSE_SECONDS } from '@shared/alert/life-cycle';
import { callOffRelease, getAlert, listAlertsInForce, listUnsettledAlerts, releaseAlert } from '@shared/api/alerts';
import { listLog } from '@shared/api/log';
import { chooseMode } from '@shared/api/session';
import { settleOverdue } from '@server/delivery/encoder/progress';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { withdrawDeliveries } from './deliveries';

const FINISHED = { type: 'finished', proof: { kind: 'no-return-input' } };

async function atAthens(choices) {
  const studio = await startStudio();
  return { ...studio, athens: await studio.join(AGENCIES.athens, choices) };
}

const logged = async (desk, kind, mode = 'live') => (await desk.call(listLog, { query: { mode, kind } })).rows;
const stateOf = async (desk, { id }) => (await desk.call(getAlert, { params: { id } })).state;

describe('calling off a release by its key', () => {
  async function released() {
    const { athens, join } = await atAthens();
    const body = { idempotencyKey: crypto.randomUUID() };
    const alert = (await athens.release(athens.draft(), body)).body;
    return { athens, join, alert, callOff: (desk = athens) => desk.call(callOffRelease, { body }) };
  }

  test('lapses it with the reason, once, and only for its sender', async () => {
    const { athens, join, alert, callOff } = await released();
    await callOff(await join(AGENCIES.athens));
    expect(await stateOf(athens, alert)).toEqual({ status: 'released' });
    await callOff();
    await callOff();
    expect(await logged(athens, 'alert-outcome')).toMatchObject([
      { summary: expect.stringContaining('called it off') },
    ]);
    expect((await athens.report(alert, { type: 'started' })).status).toBe(409);
  });

  test('leaves alone one that has started', async () => {
    const { athens, alert, callOff } = await released();
    await athens.report(alert, { type: 'started' });
    await callOff();
    expect(await stateOf(athens, alert)).toEqual({ status: 'on-air' });
  });
});

describe('release', () => {
  test("stamps the server's time and measures the voice, whatever the draft says", async () => {
    const { athens } = await atAthens();
    const { body } = await athens.release(athens.draft({ issuedAt: '2020-01-01T00:00:00Z', voiceSeconds: 1 }));
    expect(body.headers).toEqual(['ZCZC-CIV-CEM-039009+0100-0121530-ATHECOEM-']);
    expect(body.expiresAt).toBe('2027-01-12T16:30:00.000Z');
    expect(body.draft.voiceSeconds).toBeGreaterThan(5);
    expect(await logged(athens, 'alert-released')).toMatchObject([{ person: 'Test Officer 1', alert: body }]);
  });

  test('refuses and logs an event that the account may not send', async () => {
    const gbi = await (await startStudio()).join(AGENCIES.gbi);
    const { status, body } = await gbi.release(gbi.draft({ event: 'CEM' }));
    expect(status).toBe(422);
    expect(body.findings).toMatchObject([{ level: 'error', field: 'authority' }]);
    expect(await logged(gbi, 'alert-refused')).toMatchObject([{ summary: expect.stringContaining('Appendix E') }]);
    expect(await logged(gbi, 'alert-released')).toEqual([]);
  });

  test('refuses what the plan makes a request', async () => {
    const fulton = await (await startStudio()).join(AGENCIES.fulton);
    expect(await fulton.release(fulton.draft())).toMatchObject({ status: 422, body: { code: 'request' } });
  });

  test.each([{ authority: 'ohio-ema' }, { county: '39053' }, { plan: 'nc' }, { stationId: 'OHIOSTEM' }])(
    'refuses a live draft that claims %o',
    async (claim) => {
      const { athens } = await atAthens();
      expect((await athens.release(athens.draft(claim))).status).toBe(403);
    },
  );

  test('refuses someone who is no originator, and logs it', async () => {
    const { athens, join } = await atAthens();
    const approver = await join(AGENCIES.athens, { roles: ['approver'] });
    expect((await approver.release(approver.draft())).status).toBe(403);
    expect(await logged(athens, 'alert-refused')).toHaveLength(1);
  });

  test('stops for a warning that the person has not seen', async () => {
    const { athens } = await atAthens();
    const draft = athens.draft({ locations: ['039105'] });
    const { status, body } = await athens.send(releaseAlert, { body: await athens.order(draft) });
    expect([status, body.code]).toEqual([409, 'new-warning']);
    expect((await athens.release(draft)).body.warnings).toEqual(body.findings);
  });

  test('gives one alert for one key, even when both calls come at once', async () => {
    const { athens } = await atAthens();
    const body = await athens.order(athens.draft());
    const [first, second] = await Promise.all([1, 2].map(() => athens.call(releaseAlert, { body })));
    expect(second).toEqual(first);
    expect(await logged(athens, 'alert-released')).toHaveLength(1);
  });

  test('holds an identical header until the next minute', async () => {
    const { athens, clock } = await atAthens();
    await athens.report((await athens.release(athens.draft())).body, { type: 'started' });
    clock.advance(59);
    expect((await athens.release(athens.draft())).body.code).toBe('same-minute');
    clock.advance(1);
    expect((await athens.release(athens.draft())).body.headers[0]).toContain('-0121531-');
  });

  test('is refused whole when the database cannot be written', async () => {
    const { athens, context } = await atAthens();
    const body = await athens.order(athens.draft());
    const fault = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    await sql
      .raw(
        context.dialect === 'sqlite'
          ? 'pragma query_only = on'
          : `create or replace function log_refuse() returns trigger language plpgsql as
               $$ begin raise exception disk_full; end $$;
             create trigger disk_full before insert on log execute function log_refuse()`,
      )
      .execute(context.db);
    expect(await athens.send(releaseAlert, { body })).toMatchObject({ status: 503, body: { code: 'database' } });
    expect(await context.db.selectFrom('alerts').selectAll().execute()).toEqual([]);
    fault.mockRestore();
  });

  test('names the cause of a malformed or oversized request', async () => {
    const { athens } = await atAthens();
    const order = await athens.order(athens.draft());
    const send = (changes) => athens.send(releaseAlert, { body: { ...order, draft: athens.draft(changes) } });
    expect(await send({ locations: 'Athens' })).toMatchObject({
      status: 400,
      body: { message: expect.stringMatching(/^draft.locations/) },
    });
    expect((await send({ message: 'x'.repeat(300_000) })).body.message).toContain('limit of 256 KB');
  });
});

describe('modes', () => {
  test('neither is the default', async () => {
    const { athens } = await atAthens({ mode: null });
    expect((await athens.release(athens.draft({ mode: 'live' }))).body.message).toContain('neither Live nor Practice');
  });

  test('practice takes any role, goes to the monitor as DMO, and is logged apart', async () => {
    const { athens } = await atAthens({ mode: 'practice' });
    const role = { plan: 'nc', authority: 'ncem', county: undefined, locations: ['037183'] };
    const { body } = await athens.release(athens.draft(role));
    expect(body).toMatchObject({ delivery: 'monitor', headers: ['ZCZC-CIV-DMO-037183+0100-0121530-NCEM    -'] });
    expect(await logged(athens, 'alert-released')).toEqual([]);
    expect(await logged(athens, 'alert-released', 'practice')).toHaveLength(1);
    expect(await athens.call(listAlertsInForce, { query: { mode: 'live', plan: 'nc' } })).toEqual([]);
  });

  test('a rehearsed draft cannot be made live', async () => {
    const { athens } = await atAthens({ mode: 'practice' });
    const draft = athens.draft();
    expect((await athens.release({ ...draft, mode: 'live' })).status).toBe(409);
    await athens.release(draft);
    await athens.call(chooseMode, { body: { mode: 'live' } });
    expect((await athens.release(draft)).status).toBe(409);
    expect((await athens.release({ ...draft, mode: 'live' })).body.message).toContain('begun in Practice');
  });
});

describe('after release', () => {
  async function released() {
    const studio = await atAthens();
    return { ...studio, alert: (await studio.athens.release(studio.athens.draft())).body };
  }

  test('only one console may start an alert', async () => {
    const { athens, alert } = await released();
    const answers = await Promise.all([1, 2].map(() => athens.report(alert, { type: 'started' })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  test('an alert that is not played at once lapses', async () => {
    const { athens, alert, clock } = await released();
    clock.advance(LAPSE_SECONDS + 1);
    expect((await athens.report(alert, { type: 'started' })).status).toBe(409);
    expect(await stateOf(athens, alert)).toEqual({ status: 'lapsed' });
  });

  test('silence from the console makes the outcome unknown, until a late report comes', async () => {
    const { athens, alert, clock, context } = await released();
    await athens.report(alert, { type: 'started' });
    clock.advance(40);
    await settleOverdue(context, withdrawDeliveries);
    expect(await stateOf(athens, alert)).toEqual({ status: 'on-air' });
    clock.advance(60);
    await settleOverdue(context, withdrawDeliveries);
    expect(await athens.call(listUnsettledAlerts)).toMatchObject([{ state: { status: 'unknown', eomOwed: true } }]);

    await athens.report(alert, FINISHED);
    expect(await athens.call(listUnsettledAlerts)).toEqual([]);
    expect((await logged(athens, 'alert-outcome')).map(({ details }) => details.state.status)).toEqual([
      'sent',
      'unknown',
      'on-air',
    ]);
  });

  test('another agency sees it in force, but cannot read its record or report on it', async () => {
    const { alert, join } = await released();
    const gallia = await join(AGENCIES.gallia);
    const [seen] = await gallia.call(listAlertsInForce, { query: { mode: 'live', plan: 'oh-se' } });
    expect(seen.headers).toEqual(alert.headers);
    expect(seen).not.toHaveProperty('person');
    expect((await gallia.send(getAlert, { params: alert })).status).toBe(404);
    expect((await gallia.report(alert, { type: 'started' })).status).toBe(404);
  });
});
