import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { getFollowUpDraft } from '@shared/api/alerts';
import { askApproval, decideApproval, setPolicy } from '@shared/api/approvals';
import { exportLog } from '@shared/api/log';
import { getSpokenForm, savePronunciation } from '@shared/api/voices';
import { criteriaFor } from '@shared/plans/choices';
import { bundled } from '@shared/plans/testing/plans';
import { ask, logOf, playOut, read } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { ALONE, sent } from './testing/sent';

const reword = (desk, written) => desk.call(savePronunciation, { body: { written, spoken: 'leave the state now' } });

test('no pronunciation rewords a correction that needs no second person', async () => {
  const { desk, written } = await sent({ locations: ['013000'] });
  await reword(desk, 'False alarm');
  const draft = await written('correction');
  const reworded = await desk.order({ ...draft, follows: undefined });
  expect((await desk.release(draft, { voiceId: reworded.voiceId })).body.code).toBe('voice');

  const { body } = await desk.release(draft);
  expect(body).toMatchObject({ secondPerson: { kind: 'not-needed' }, spoken: expect.stringMatching(/^False alarm/) });
  expect(body.voice.id).not.toBe(reworded.voiceId);
});

test('nor can the draft’s own, which otherwise come first and carry to a repeat', async () => {
  const pronunciations = [{ written: 'False alarm', spoken: 'Go now' }];
  const { desk, written } = await sent({ locations: ['013000'], pronunciations });
  expect((await written('repeat')).pronunciations).toEqual(pronunciations);
  await reword(desk, 'False alarm');
  const draft = { ...(await written('correction')), pronunciations };
  const apart = { ...draft, follows: undefined };
  expect((await desk.call(getSpokenForm, { body: { draft: apart } })).spoken).toMatch(/^Go now/);
  expect((await desk.release(draft, { voiceId: (await desk.order(apart)).voiceId })).body.code).toBe('voice');
  expect((await desk.release(draft)).body.spoken).toMatch(/^False alarm/);
});

test('the log keeps the words that were spoken', async () => {
  const { desk } = await sent();
  await reword(desk, 'Stay in');
  const { body } = await desk.release(desk.draft({ message: 'Stay in.' }));
  expect(body).toMatchObject({ text: 'Stay in.', spoken: 'Leave the state now.' });
  expect((await logOf(desk, { search: 'leave state', kind: 'alert-released' })).map(({ alert }) => alert.id)).toEqual([
    body.id,
  ]);
  expect(await desk.call(exportLog, { query: { mode: 'live', subjectId: body.id } })).toContain(
    'Spoken as: Leave the state now.',
  );
});

test.each([
  ['circled letters', ({ message }) => ({ message: `${message} ⓛⓔⓐⓥⓔ` })],
  ['six hours', () => ({ durationMinutes: 360 })],
])('a statewide correction with %s needs its second person', async (_, change) => {
  const { desk, written } = await sent({ locations: ['013000'] });
  const draft = await written('correction');
  expect((await desk.release({ ...draft, ...change(draft) })).body.code).toBe('second-person');
});

test.each([
  ['NUW', 'correction', 'CEM'],
  ['CDW', 'correction', 'RMT'],
  ['NUW', 'all-clear', 'CEM'],
  ['NUW', 'update', 'CEM'],
])('a %s stays in force against any %s coded %s, whose words are kept', async (event, kind, claimed) => {
  const { desk, follow, board } = await sent({ event });
  const { status, body } = await follow(kind, { event: claimed, message: 'Boil your water.' });
  expect([status, body.message]).toEqual([422, expect.stringMatching(/keeps its alert’s code.*separate alert/)]);
  expect(await board()).toBe('In force');
  expect((await logOf(desk, { kind: 'alert-refused' })).at(-1).details.draft.message).toBe('Boil your water.');
});

test('only the ready all clear of a CAE goes with nothing attested', async () => {
  const attested = criteriaFor(bundled('ga'), 'CAE').map(({ id }) => id);
  const { follow } = await sent({ event: 'CAE', attested }, AGENCIES.gbi);
  const refusal = async (edits) => (await follow('all-clear', edits)).body.message;
  expect(await refusal({ locations: ['013121'], message: 'Another child is missing.' })).toMatch(/take back nothing/);
  expect(await refusal({ locations: ['013001', '013121'] })).toMatch(/Attest/);
  expect(await refusal({ message: 'Another child is missing.' })).toMatch(/Attest/);
  expect((await follow('all-clear')).body.text).toContain('The search for the child is over');
});

test('a North Carolina station needs a request on record for all but the follow-ups that the server writes', async () => {
  const studio = await startStudio();
  const station = await studio.join({
    name: 'WXYZ',
    plan: 'nc',
    authority: 'lp-station',
    stationId: 'WXYZ',
    county: '37183',
  });
  const directed = { event: 'CEM', directedBy: 'county-ema', message: 'Stay in.' };
  const weekly = (await station.release(station.draft({ event: 'RWT', durationMinutes: 120, message: '' }))).body;
  const follows = { alertId: weekly.id, kind: 'update' };
  const claim = await station.release(station.draft({ ...directed, directedBy: 'governor', follows }));
  expect(claim.body.message).toMatch(/A test has no follow-up/);

  const county = await studio.join(AGENCIES.wake);
  const to = { authority: 'lp-station' };
  const request = (await ask(county, county.draft(), { to, reason: 'A leak', codeword: 'any' })).body;
  const alert = (await station.release(station.draft({ ...directed, requestId: request.id }))).body;
  await playOut(station, alert);
  studio.clock.advance(60);
  async function follow(kind, edits) {
    const { draft } = await station.call(getFollowUpDraft, { params: { id: alert.id }, query: { kind } });
    return station.release({ ...draft, ...edits });
  }
  expect((await follow('update', { message: 'Now leave.' })).body.message).toMatch(/record who asked/);
  expect((await follow('repeat', { directedBy: 'governor' })).body.message).toMatch(/record who asked/);
  expect([(await follow('repeat')).status, (await follow('correction')).status]).toEqual([200, 200]);
});

test('a test is exempt from the second person only in its script, which no pronunciation then rewords', async () => {
  const studio = await startStudio();
  const desk = await studio.join(AGENCIES.gema);
  await desk.call(setPolicy, { body: { everyAlert: true, statewide: true, events: [] } });
  await reword(desk, 'test');
  const monthly = (message) => desk.release(desk.draft({ event: 'RMT', locations: ['013000'], message }));
  expect((await monthly('Boil your water.')).body.code).toBe('second-person');
  const { body } = await monthly('');
  expect(body.secondPerson).toEqual({ kind: 'not-needed' });
  expect(body.spoken).not.toMatch(/leave the state/i);
});

test.each([
  ['a new draft id', {}, /\(Refused by Test Officer 2: It is a drill\)$/],
  ['new words too', { message: 'Stay inside.' }, /\(Earlier draft: Civil Danger Warning. Refused by Test Officer 2/],
])('an approver’s refusal stays in the record of an alert sent alone with %s', async (_, changes, recorded) => {
  const studio = await startStudio();
  const [desk, approver] = [await studio.join(AGENCIES.gema), await studio.join(AGENCIES.gema)];
  const { draft, voiceId } = await desk.order(desk.draft({ event: 'CDW', message: 'Stay in.' }));
  const { id } = await desk.call(askApproval, { body: { draft, voiceId } });
  await approver.call(decideApproval, { params: { id }, body: { approve: false, reason: 'It is a drill' } });
  const { body } = await desk.release({ ...draft, ...changes, id: randomUUID() }, ALONE);
  expect(body.secondPerson.reason).toMatch(recorded);
});

test('a request is not marked as sent by a correction, an all clear, a repeat or a test that names it', async () => {
  const studio = await startStudio();
  const [gema, fulton] = [await studio.join(AGENCIES.gema), await studio.join(AGENCIES.fulton)];
  const alert = (await gema.release(gema.draft())).body;
  await playOut(gema, alert);
  studio.clock.advance(60);
  const request = (await ask(fulton)).body;
  const drafts = [gema.draft({ event: 'RMT', locations: ['013000'], message: '' })];
  for (const kind of ['correction', 'all-clear', 'repeat']) {
    drafts.push((await gema.call(getFollowUpDraft, { params: { id: alert.id }, query: { kind } })).draft);
  }
  for (const draft of drafts) {
    const { status, body } = await gema.release({ ...draft, requestId: request.id });
    expect([status, body.message]).toEqual([422, expect.stringContaining('Send it by itself')]);
  }
  expect((await read(fulton, request)).status).toBe('waiting');
});
