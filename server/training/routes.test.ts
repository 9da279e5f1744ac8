import { expect, test } from 'vitest';
import { listAlertsInForce } from '@shared/api/alerts';
import { getPlan } from '@shared/api/plans';
import { getRequest, makeRequest } from '@shared/api/requests';
import { deleteScenario, endDrill, getDrill, getLatestDrill, getRoster, getScenario } from '@shared/api/training';
import {
  getTrainingRecord,
  listScenarios,
  saveScenario,
  setDrillInterval,
  simulateAnswer,
  startDrill,
} from '@shared/api/training';
import { answerTo, practiceTaker } from '@shared/requests/answer';
import { BUNDLED_SCENARIOS } from '@shared/training/bundled';
import { modelDraft } from '@shared/training/debrief';
import { weakTopics } from '@shared/training/marks';
import { act, inbox, read } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const DERAILMENT = BUNDLED_SCENARIOS['ohio-derailment'];
const DAY_SECONDS = 86_400;

async function classroom() {
  const studio = await startStudio();
  const instructor = await studio.join(AGENCIES.athens, { mode: 'practice', name: 'Ina Structor' });
  const trainee = await studio.join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice', name: 'Tray Nee' });
  const begin = (scenarioId) => trainee.call(startDrill, { body: { scenarioId } });
  const latest = async () => (await trainee.call(getLatestDrill)).drill;
  const hold = (drill) => trainee.call(endDrill, { params: drill, body: { by: 'holding', reason: 'Robin is 18.' } });
  return { ...studio, instructor, trainee, begin, latest, hold };
}

test('the debrief comes from the trainee’s own release, on the server’s clock', async () => {
  const { instructor, trainee, clock, begin, latest, hold } = await classroom();
  await trainee.release(trainee.draft({ event: 'RWT', message: '' }));
  const drill = await begin('ohio-derailment');
  await instructor.release(instructor.draft({ event: 'RWT', message: '', locations: ['039053'] }));
  expect((await trainee.release({ ...modelDraft(DERAILMENT), locations: [] })).status).toBe(422);
  expect((await latest()).status).toBe('running');

  clock.advance(75);
  await trainee.release({ ...modelDraft(DERAILMENT), locations: ['039009'] });
  clock.advance(500);
  const { debrief } = await hold(drill);
  expect(debrief).toMatchObject({ seconds: 75, held: false, areas: { missed: ['039105'] } });
  expect(weakTopics(debrief)).toEqual(['Counties']);
});

test('the answer is withheld until the debrief', async () => {
  const { trainee, begin, latest, hold } = await classroom();
  const { lesson } = BUNDLED_SCENARIOS['georgia-eighteen'].answer;
  const drill = await begin('georgia-eighteen');
  const seen = JSON.stringify([await trainee.call(listScenarios), drill, await latest()]);
  for (const secret of [lesson, DERAILMENT.answer.message, '"answer"', '"hold"']) expect(seen).not.toContain(secret);
  expect((await trainee.send(getScenario, { params: { id: 'georgia-eighteen' } })).status).toBe(403);

  const { debrief } = await hold(drill);
  expect([debrief.lesson, debrief.words, weakTopics(debrief)]).toEqual([lesson, 'Robin is 18.', []]);
});

test('a correction drill stages its false alert in Practice alone, and clears it after', async () => {
  const { trainee, begin, latest } = await classroom();
  const inForce = (mode) => trainee.call(listAlertsInForce, { query: { mode, plan: 'oh-se' } });
  await begin('ohio-false-alert');
  const [staged] = await inForce('practice');
  expect(staged.headers).toEqual([expect.stringMatching(/^ZCZC-CIV-DMO-039053\+/)]);
  expect(await inForce('live')).toEqual([]);

  const follows = { kind: 'correction', alertId: staged.id };
  await trainee.release({ ...modelDraft(BUNDLED_SCENARIOS['ohio-false-alert']), follows });
  expect(weakTopics((await latest()).debrief)).toEqual([]);
  expect((await inForce('practice')).map(({ id }) => id)).not.toContain(staged.id);
});

test.each([
  [{}, 'sent', undefined],
  [{ locations: ['013021'] }, 'declined', 'Missed: Jones County.'],
])('a request with %j is %s by the simulated duty officer', async (changes, status, note) => {
  const { trainee, begin, latest } = await classroom();
  const drill = await begin('georgia-derailment');
  expect((await trainee.send(simulateAnswer, { params: drill })).status).toBe(409);
  const draft = { ...modelDraft(BUNDLED_SCENARIOS['georgia-derailment']), id: crypto.randomUUID(), ...changes };
  await trainee.call(makeRequest, { body: { draft, phone: '478-555-0100' } });
  const { debrief } = await latest();
  expect(weakTopics(debrief)).toEqual(note ? ['Counties'] : []);

  await trainee.call(simulateAnswer, { params: drill });
  const request = await trainee.call(getRequest, { params: { id: debrief.requestId } });
  expect([request.status, request.steps.at(-1).by.name, request.steps.at(-1).note]).toEqual([
    status,
    'Simulated duty officer',
    note,
  ]);
  expect(request.alert?.headers).toEqual(note ? undefined : [expect.stringMatching(/^ZCZC-CIV-DMO-013021-013169\+/)]);
  expect((await trainee.send(simulateAnswer, { params: drill })).status).toBe(409);
});

test('an instructor takes a drill’s request and sends it as DMO, which no real duty officer sees', async () => {
  const { instructor, trainee, join, begin, latest } = await classroom();
  const gema = await join(AGENCIES.gema);
  const drill = await begin('georgia-derailment');
  const asked = { ...modelDraft(BUNDLED_SCENARIOS['georgia-derailment']), id: crypto.randomUUID() };
  await trainee.call(makeRequest, { body: { draft: asked, phone: '478-555-0100' } });
  const { debrief } = await latest();
  expect([await inbox(gema), await inbox(gema, 'practice'), await inbox(instructor)]).toEqual([[], [], []]);

  const [request] = await inbox(instructor, 'practice');
  expect(request.id).toBe(debrief.requestId);
  expect((await act(instructor, request, { type: 'take' })).body.status).toBe('taken');
  const plan = await instructor.call(getPlan, { params: { id: 'ga' } });
  const answer = {
    ...answerTo(plan, request, practiceTaker(plan, request)),
    id: crypto.randomUUID(),
    mode: 'practice',
  };
  expect((await trainee.release(answer)).body.code).toBe('request-taken');
  expect((await instructor.release(answer)).status).toBe(200);

  const { status, steps, alert } = await read(trainee, request);
  expect([status, steps.at(-1).by.name]).toEqual(['sent', 'Ina Structor']);
  expect(alert.headers).toEqual([expect.stringMatching(/^ZCZC-CIV-DMO-013021-013169\+/)]);
  expect((await latest()).debrief).toEqual(debrief);
  expect((await trainee.send(simulateAnswer, { params: drill })).body.code).toBe('request-closed');
});

test('a drill that is left, replaced or forgotten has no debrief', async () => {
  const { trainee, clock, begin, latest } = await classroom();
  await trainee.call(endDrill, { params: await begin('guided'), body: { by: 'leaving' } });
  const replaced = await begin('guided');
  await begin('ohio-derailment');
  clock.advance(3601);
  await trainee.release(trainee.draft({ event: 'RWT', message: '' }));

  expect([(await trainee.call(getDrill, { params: replaced })).status, (await latest()).status]).toEqual([
    'left',
    'left',
  ]);
  expect((await trainee.call(getTrainingRecord, { params: trainee.person })).drills).toEqual([]);
});

test('no drill starts in Live', async () => {
  const officer = await (await startStudio()).join(AGENCIES.athens);
  expect((await officer.send(startDrill, { body: { scenarioId: 'guided' } })).status).toBe(409);
});

test('an instructor’s scenario must be solvable, and stays within her agency', async () => {
  const { instructor, trainee, join, begin, hold } = await classroom();
  const save = (desk, scenario, id?) => desk.send(saveScenario, { body: { id, scenario } });
  const unsolvable = { ...DERAILMENT, answer: { ...DERAILMENT.answer, act: 'request' } };
  expect(await save(instructor, unsolvable)).toMatchObject({
    status: 422,
    body: { message: expect.stringContaining('answer.act:') },
  });
  expect((await save(instructor, { ...DERAILMENT, title: '' })).body.message).toMatch(/title: Enter a name/);
  expect((await save(instructor, DERAILMENT, 'ohio-derailment')).status).toBe(404);
  expect((await save(trainee, DERAILMENT)).status).toBe(403);

  const { body: saved } = await save(instructor, { ...DERAILMENT, title: 'Ours' });
  const outsider = await join(AGENCIES.gallia, { mode: 'practice' });
  expect((await save(outsider, DERAILMENT, saved.id)).status).toBe(404);
  expect((await outsider.send(startDrill, { body: { scenarioId: saved.id } })).status).toBe(404);

  const drill = await begin(saved.id);
  await instructor.call(deleteScenario, { params: saved });
  expect(await hold(drill)).toMatchObject({ title: 'Ours', status: 'finished' });
});

test('the roster shows who is overdue, and a record is read only by its owner and her instructors', async () => {
  const { instructor, trainee, join, clock, begin, hold } = await classroom();
  const standing = async () => (await instructor.call(getRoster)).people.map(({ name, overdue }) => [name, overdue]);
  const drill = await hold(await begin('georgia-eighteen'));
  expect(await standing()).toEqual([
    ['Ina Structor', true],
    ['Tray Nee', false],
  ]);

  await instructor.call(setDrillInterval, { body: { intervalDays: 1 } });
  clock.advance(DAY_SECONDS + 1);
  expect(await standing()).toEqual([
    ['Ina Structor', true],
    ['Tray Nee', true],
  ]);

  expect((await instructor.call(getTrainingRecord, { params: trainee.person })).drills).toEqual([drill]);
  for (const other of [await join(AGENCIES.gallia), await join(AGENCIES.athens, { roles: ['originator'] })]) {
    expect((await other.send(getTrainingRecord, { params: trainee.person })).status).toBe(404);
    expect((await other.send(getDrill, { params: drill })).status).toBe(404);
  }
});
