import { expect, test } from 'vitest';
import { deleteTemplate, listTemplates, saveTemplate } from '@shared/api/templates';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';

const WORDING = 'A chemical has spilled near [PLACE]. Stay indoors.';

function save(desk, name, changes = {}) {
  return desk.send(saveTemplate, { body: { name, draft: desk.draft({ message: WORDING, ...changes }) } });
}

async function namesFor(desk) {
  return (await desk.call(listTemplates)).map(({ name }) => name);
}

test('a template keeps its area and words, replaces its namesake, and is its agency’s alone', async () => {
  const studio = await startStudio();
  const [athens, gallia] = [await studio.join(AGENCIES.athens), await studio.join(AGENCIES.gallia)];
  await save(athens, 'Rail yard');
  const { body: saved } = await save(athens, 'Rail yard', { locations: ['139009'], attested: ['x'], recordingId: 'y' });

  const content = { event: 'CEM', locations: ['139009'], durationMinutes: 60, message: WORDING };
  expect(await athens.call(listTemplates)).toEqual([{ ...saved, content }]);
  expect((await athens.release(athens.draft(content))).body.message).toContain('Fill in [PLACE]');

  expect(await namesFor(gallia)).toEqual([]);
  expect((await gallia.send(deleteTemplate, { params: saved })).status).toBe(404);
  await athens.call(deleteTemplate, { params: saved });
  expect(await namesFor(athens)).toEqual([]);
});

test('a faulty template is refused with the field at fault', async () => {
  const desk = await (await startStudio()).join(AGENCIES.athens);
  expect(await save(desk, 'Far', { locations: ['039049'] })).toMatchObject({
    status: 422,
    body: { message: expect.stringMatching(/^Counties: .*Remove Franklin County/) },
  });
  expect((await save(desk, ' ')).body.message).toMatch(/name: Enter a name/);
  expect(await namesFor(desk)).toEqual([]);
});

test('a trainee can use live templates, but cannot add to, change or delete them', async () => {
  const studio = await startStudio();
  const officer = await studio.join(AGENCIES.athens);
  const trainee = await studio.join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice' });
  const { body: live } = await save(officer, 'Rail yard');

  await save(trainee, 'Rail yard', { message: 'Pretend.' });
  expect((await save(trainee, 'Other', { mode: 'live' })).status).toBe(409);
  expect((await trainee.send(deleteTemplate, { params: live })).status).toBe(403);
  expect(await namesFor(trainee)).toEqual(['Rail yard', 'Rail yard']);
  expect(await officer.call(listTemplates)).toEqual([live]);
});
