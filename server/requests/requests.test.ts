import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { listLog } from '@shared/api/log';
import { enterPhonedRequest, getRequest, listTakers, setDutyPhone } from '@shared/api/requests';
import { chooseMode } from '@shared/api/session';
import { reasonToPhone } from '@shared/requests/progress';
import { markPresent } from '@server/accounts/desks';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { act, ask, inbox, logOf, PHONE, playOut, read } from './testing/desks';

async function georgia() {
  const studio = await startStudio();
  const [gema, fulton] = [await studio.join(AGENCIES.gema), await studio.join(AGENCIES.fulton)];
  const request = (await ask(fulton)).body;
  const answer = (desk = gema, changes = {}) => desk.draft({ message: 'Stay in.', requestId: request.id, ...changes });
  return { studio, gema, fulton, request, answer };
}

describe('making a request', () => {
  test('the server gives the verdict, and the plan names the taker', async () => {
    const { studio, gema, fulton, request } = await georgia();
    const gbi = await studio.join(AGENCIES.gbi);
    expect(request).toMatchObject({ status: 'waiting', to: { agencyId: gema.agency.id }, from: { phone: PHONE } });

    expect((await ask(gema)).body.code).toBe('allowed');
    expect((await ask(fulton, fulton.draft({ event: 'TOR' }))).body.code).toBe('refused');
    expect((await ask(fulton, fulton.draft({ message: '' }))).body.code).toBe('refused');
    expect((await ask(fulton, fulton.draft({ authority: 'local-law', event: 'CAE' }))).status).toBe(403);
    expect((await ask(fulton, fulton.draft(), { phone: 'soon' })).status).toBe(400);
    const astray = await ask(fulton, fulton.draft(), { to: { authority: 'gema', agencyId: gbi.agency.id } });
    expect(astray.body.message).toBe('The plan has you ask GEMA for this.');
    expect(await inbox(gema)).toHaveLength(1);
  });

  test('a second click makes no second request, and a changed draft is not mistaken for one', async () => {
    const { fulton, request } = await georgia();
    expect((await ask(fulton, request.draft)).body.id).toBe(request.id);
    expect((await ask(fulton, { ...request.draft, message: 'Leave now.' })).status).toBe(409);
  });

  test('a county official is offered her own county’s notifiers only', async () => {
    const studio = await startStudio();
    await studio.join(AGENCIES.gallia);
    await studio.join(AGENCIES.athens);
    const mayor = await studio.join({ name: 'Mayor', plan: 'oh-se', authority: 'local-official', county: '39009' });
    const takers = await mayor.call(listTakers, { body: { draft: mayor.draft() } });
    expect(takers.map(({ name }) => name)).toEqual(['Athens County EMA', 'County Sheriff']);
    const { body } = await ask(mayor, mayor.draft(), { to: takers[1] });
    expect(reasonToPhone(body, studio.clock.time)).toBe('County Sheriff does not use this studio.');
  });

  test('the county is told to phone when no originator is there, or after an unopened minute', async () => {
    const { studio, gema, fulton } = await georgia();
    const auditor = await studio.join(AGENCIES.gema, { roles: ['auditor'], mode: null });
    await gema.call(setDutyPhone, { body: { phone: '404 555 0199' } });
    const request = (await ask(fulton)).body;
    expect(request.to.phone).toBe('404 555 0199');
    async function advice(desk, seconds) {
      studio.clock.advance(seconds);
      const desks = await studio.context.db.selectFrom('desks').selectAll().execute();
      await markPresent(studio.context, [desks.find(({ personId }) => personId === desk.person.id).sessionId]);
      return reasonToPhone(await read(fulton, request), studio.clock.time);
    }
    expect(await advice(auditor, 0)).toBe('Nobody from GEMA is signed in.');
    expect(await advice(gema, 59)).toBeUndefined();
    expect(await advice(gema, 1)).toBe('Nobody at GEMA has opened it within a minute.');
    await act(gema, request, { type: 'open' });
    expect(await advice(gema, 1)).toBeUndefined();
  });
});

describe('answering a request', () => {
  test('each step is seen, and logged, by both agencies', async () => {
    const { gema, fulton, request, answer } = await georgia();
    await act(gema, request, { type: 'open' });
    await act(gema, request, { type: 'take' });
    await act(gema, request, { type: 'revise', draft: answer() });
    await act(gema, request, { type: 'revise', draft: answer() });
    const alert = (await gema.release(answer())).body;

    const seen = await read(fulton, request);
    expect(seen.steps.map(({ kind }) => kind)).toEqual(['made', 'opened', 'taken', 'revised', 'sent']);
    expect(seen).toMatchObject({ answer: { message: 'Stay in.' }, alert: { headers: alert.headers } });
    const [theirs, ours] = [
      await logOf(gema, { subjectId: request.id }),
      await logOf(fulton, { subjectId: request.id }),
    ];
    expect(ours.map(({ summary }) => summary)).toEqual(theirs.map(({ summary }) => summary));
    expect(ours).toHaveLength(5);
    expect(ours[4].details.changes).toContainEqual({ name: 'Area', asked: 'Fulton County', now: 'Appling County' });
  });

  test('only the two agencies see it, and each acts on its own side', async () => {
    const { studio, gema, fulton, request, answer } = await georgia();
    const governor = await studio.join({ name: 'Governor', plan: 'ga', authority: 'governor', stationId: 'GOV' });
    const trainee = await studio.join(AGENCIES.gema, { roles: ['trainee'], mode: 'practice' });
    const approver = await studio.join(AGENCIES.gema, { roles: ['approver'] });
    for (const outsider of [governor, trainee]) {
      expect(await inbox(outsider)).toEqual([]);
      expect((await outsider.send(getRequest, { params: request })).status).toBe(404);
      expect((await act(outsider, request, { type: 'take' })).status).toBe(404);
    }
    expect((await governor.release(answer(governor))).status).toBe(404);
    expect((await act(approver, request, { type: 'take' })).status).toBe(403);
    expect((await act(fulton, request, { type: 'take' })).status).toBe(403);
    expect((await act(gema, request, { type: 'withdraw' })).status).toBe(403);
  });

  test('two officers who send at once make one alert, and the other is told', async () => {
    const { studio, gema, answer } = await georgia();
    const other = await studio.join(AGENCIES.gema);
    const answers = await Promise.all([gema.release(answer()), other.release(answer(other, { durationMinutes: 30 }))]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(answers.find(({ status }) => status === 409).body.message).toMatch(
      /already answered. Released by Test Officer/,
    );
    expect(await logOf(gema, { kind: 'alert-released' })).toHaveLength(1);
  });

  test('one that is taken is its holder’s until it is taken over', async () => {
    const { studio, gema, request, answer } = await georgia();
    const other = await studio.join(AGENCIES.gema);
    await act(gema, request, { type: 'take' });
    expect((await act(other, request, { type: 'take' })).body.code).toBe('request-taken');
    expect((await act(other, request, { type: 'decline', reason: 'No' })).body.code).toBe('request-taken');
    await act(other, request, { type: 'take', takeOver: true });
    expect((await gema.release(answer())).body.code).toBe('request-taken');
    expect((await other.release(answer(other))).status).toBe(200);
  });

  test.each([
    ['gema', { type: 'decline', reason: 'Too local' }, /Declined by .*: Too local/],
    ['fulton', { type: 'withdraw' }, /Withdrawn by/],
  ])('one that %s has closed cannot be sent', async (side, ending, words) => {
    const desks = await georgia();
    expect((await act(desks.gema, desks.request, { type: 'decline', reason: ' ' })).status).toBe(400);
    await act(desks[side], desks.request, ending);
    expect((await desks.gema.release(desks.answer())).body.message).toMatch(words);
  });

  test('an alert that never played leaves it open, and one that did can be reported false', async () => {
    const { studio, gema, fulton, request, answer } = await georgia();
    expect((await act(fulton, request, { type: 'report-false' })).status).toBe(409);
    await gema.report((await gema.release(answer())).body, { type: 'unplayed', reason: 'Unplugged' });
    expect(reasonToPhone(await read(fulton, request), studio.clock.time)).toBe(
      'The alert may not have gone out in full.',
    );
    const { rows } = await fulton.call(listLog, { query: { mode: 'live', subjectId: request.id } });
    expect(rows[0].summary).toContain('never played');

    studio.clock.advance(60);
    const alert = (await gema.release(answer())).body;
    await playOut(gema, alert);
    expect((await act(fulton, request, { type: 'report-false' })).body.corrected).toBe(false);
    const follows = { alertId: alert.id, kind: 'correction' };
    await playOut(gema, (await gema.release(gema.draft({ follows, durationMinutes: 15 }))).body);
    expect((await read(fulton, request)).corrected).toBe(true);
  });

  test('one that came by phone must be one that the plan provides for', async () => {
    const { gema, fulton } = await georgia();
    const enter = (changes) =>
      gema.send(enterPhonedRequest, {
        body: { person: 'Test Caller', agency: 'Fulton EMA', phone: PHONE, draft: fulton.draft(changes) },
      });
    expect((await enter({ authority: 'local-law', event: 'CAE' })).status).toBe(422);
    expect((await enter({ county: '37183' })).status).toBe(422);
    expect((await enter({ mode: 'practice' })).status).toBe(409);
    expect((await enter({ message: '' })).body).toMatchObject({ status: 'taken', from: { person: 'Test Caller' } });
  });
});

describe('in Practice', () => {
  test('a request stays in its own agency under any plan, needs no codeword, and never becomes live', async () => {
    const studio = await startStudio();
    const ncem = await studio.join(AGENCIES.ncem);
    const gema = await studio.join(AGENCIES.gema, { mode: 'practice' });
    const draft = gema.draft({ plan: 'nc', authority: 'county-ema', county: '37183', locations: ['037183'] });
    const request = (await ask(gema, draft, { reason: 'An exercise' })).body;
    expect(request).toMatchObject({ codeword: 'practice', to: { authority: 'ncem', agencyId: gema.agency.id } });
    expect([await inbox(ncem), await inbox(ncem, 'practice'), await inbox(gema)]).toEqual([[], [], []]);
    expect(await logOf(gema, { subjectId: request.id })).toEqual([]);

    await gema.call(chooseMode, { body: { mode: 'live' } });
    const live = await gema.release(gema.draft({ mode: 'live', requestId: request.id }));
    expect(live.body.message).toBe('This is a Practice request, and can be answered only in Practice.');
    await gema.call(chooseMode, { body: { mode: 'practice' } });
    const played = await gema.release({ ...draft, id: randomUUID(), authority: 'ncem', requestId: request.id });
    expect(played.body.headers[0]).toMatch(/^ZCZC-CIV-DMO-037183/);
  });

  test('a rehearsal cannot answer a real request', async () => {
    const { gema, fulton, request, answer } = await georgia();
    await gema.call(chooseMode, { body: { mode: 'practice' } });
    expect((await gema.release(answer(gema, { mode: 'practice', stationId: 'GEMA' }))).status).toBe(409);
    expect((await read(fulton, request)).status).toBe('waiting');
  });
});
