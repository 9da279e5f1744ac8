import { actOnRequest, makeRequest } from '@shared/api/requests';
import { endDrill, startDrill } from '@shared/api/training';
import { fillStudio } from '@server/testing/busy-studio';
import { AGENCIES, MESSAGE } from '@server/testing/client';
import { CALL_BACK, sendRequest } from './support/agencies';
import { expect, test } from './support/fixtures';
import { button, inspector } from './support/look';
import { chooseDevices, renderDraft, transmission } from './support/sound';
import { compose, playPractice, review, sitDown } from './support/steps';

test.describe.configure({ timeout: 300_000 });

const FULTON = { authority: 'county-ema', county: '13121', locations: ['013121'] };

async function play(desk, draft) {
  const { body: alert } = await desk.release(desk.draft(draft));
  await desk.report(alert, { type: 'started' });
  await desk.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });
  return alert;
}

for (const mode of ['live', 'practice']) {
  test(`the records of a studio with nothing in it, in ${mode}`, async ({ page, studio }) => {
    const { tour } = await inspector(page);
    const desk = await studio.join(AGENCIES.athens, { mode });
    await sitDown(page, desk);
    await tour(`${mode} empty`, [
      ['requests', '/requests'],
      ['in force', '/in-force'],
      ['log', '/log'],
      ['weekly log', '/log/week'],
      ['receiver', '/monitor'],
      ['record', `/training/record/${desk.person.id}`],
    ]);
  });

  test(`a request from both sides, and its alert to the correction, in ${mode}`, async ({ page, studio }) => {
    const { look, tour } = await inspector(page);
    const gema = await studio.join(AGENCIES.gema, { mode });
    // In Practice one agency plays both.
    const county = await studio.join(mode === 'live' ? AGENCIES.fulton : AGENCIES.gema, { mode });
    const request = await county.call(makeRequest, { body: { draft: county.draft(FULTON), phone: CALL_BACK } });
    const path = `/requests/${request.id}`;
    await sitDown(page, gema);
    await tour(mode, [
      ['requests', '/requests', 'Enter a request by phone'],
      ['request', path, 'Decline'],
    ]);

    await gema.call(actOnRequest, { params: request, body: { type: 'take' } });
    const answer = { locations: FULTON.locations, stationId: 'GEMA' };
    const alert = await play(gema, { ...answer, message: MESSAGE.replace('rail', 'Inman'), requestId: request.id });
    await sitDown(page, county);
    await tour(mode, [['request answered', path, 'This alert was false']]);
    await county.call(actOnRequest, { params: request, body: { type: 'report-false' } });
    await expect(page.getByRole('main')).toContainText('report the false alert to the FCC');
    await look(`${mode} request false`);

    const follows = { alertId: alert.id, kind: 'correction' };
    const correction = await play(gema, { ...answer, message: 'False alarm.', durationMinutes: 15, follows });
    await play(gema, { ...answer, locations: ['013067'] });
    await sitDown(page, gema);
    await tour(mode, [
      ['in force', '/in-force'],
      ['correction', `/alerts/${correction.id}`],
      ['log', '/log'],
      ...(mode === 'live' ? [['weekly log', '/log/week']] : []),
    ]);
    await page.goto(`/alerts/${alert.id}`);
    await expect(button(page, 'Send the correction again')).toBeVisible();
  });

  test(`a request that needs a codeword, in ${mode}`, async ({ page, studio }) => {
    const { look, tour } = await inspector(page);
    await sitDown(page, await studio.join(AGENCIES.wake, { mode }));
    await compose(page, { counties: ['Wake'] });
    await review(page);
    await look(`${mode} request form`);
    await sendRequest(page, { reason: 'Chlorine leak', codeword: mode === 'live' ? 'heron' : '' });
    await page.waitForURL('/requests/*');
    await tour(mode, [['request made', '', 'Withdraw']]);
    await sitDown(page, await studio.join(AGENCIES.ncem, { mode, roles: ['originator', 'administrator'] }));
    await tour(mode, [['request settings', '/settings/requests']]);
  });

  test(`the plan, its tests, the people and a recording, in ${mode}`, async ({ page, studio }) => {
    const { look, tour } = await inspector(page);
    const gema = await studio.join(AGENCIES.gema, { mode });
    await studio.join(AGENCIES.fulton);
    await sitDown(page, gema, '/monitor');
    const recording = await renderDraft(gema.draft({ stationId: 'GEMA', message: 'Stay indoors.' }));
    await page.locator('input[type=file]').setInputFiles(recording);
    await expect(page.getByText('3 of 3 bursts clean')).toBeVisible();
    await tour(mode, [
      ['receiver'],
      ['tests', '/tests', 'Script and hours'],
      ['people', '/settings/people', 'Edit agency', 'Add a person', 'Edit Test', 'Reset sign-in', 'Add an agency'],
      ['plan', '/plans/ga', 'Amend', 'Import a plan file'],
    ]);
    await button(page, 'Import a plan file').click();
    await page.getByRole('dialog').locator('input[type=file]').setInputFiles('docs/example-plan.json');
    await expect(page.getByRole('list', { name: 'What would change' })).toBeFocused();
    await look(`${mode} plan preview`);
  });

  test(`an instructor follows a trainee’s drill, in ${mode}`, async ({ page, studio }) => {
    const { tour } = await inspector(page);
    await sitDown(page, await studio.join(AGENCIES.gema, { mode }));
    const trainee = await studio.join(AGENCIES.gema, { mode: 'practice', roles: ['trainee'] });
    const drill = await trainee.call(startDrill, { body: { scenarioId: 'georgia-derailment' } });
    const draft = trainee.draft({ ...drill.sender, locations: ['013021', '013153'] });
    await trainee.call(makeRequest, { body: { draft, phone: CALL_BACK } });
    await tour(mode, [
      ...(mode === 'practice' ? [['drill request', '/requests']] : []),
      ['drills', '/training'],
      ['briefing', '/training/scenarios/georgia-derailment'],
      ['debrief', `/training/drills/${drill.id}`],
      ['record', `/training/record/${trainee.person.id}`],
      ['roster', '/training/roster'],
      ['quick card', '/training/card'],
      ['scenario', mode === 'live' ? '/training/write' : '/training/write/georgia-derailment'],
    ]);
  });
}

test('a drill under way, while real work waits', async ({ page, studio }) => {
  const { instructor, drill } = await fillStudio(studio);
  await instructor.call(endDrill, { params: { id: drill.id }, body: { by: 'leaving' } });
  const { look, tour } = await inspector(page);
  await sitDown(page, instructor);
  await chooseDevices(page);
  await tour('busy', [['drills', '/training', 'Read and decide']]);
  await page.getByRole('link', { name: 'A student taken in Savannah', exact: true }).click();
  await button(page, 'Start the clock').click();
  await page.waitForURL('/compose');

  // The composer at its most crowded: a real request waiting, a briefing, criteria and a template's fields.
  await button(page, 'Templates').click();
  await button(page, /^Child Abduction/).click();
  await tour('practice', [['crowded compose', '', 'Role', 'Do not send']]);
  await expect(button(page, /^Review$/)).toBeInViewport({ ratio: 1 });
  await button(page, 'New').click();
  await compose(page, { event: 'CAE', counties: ['Chatham'] });
  await review(page);
  await look('practice review');
  await playPractice(page);
  await look('practice on air');
  await transmission(page).getByRole('button', { name: 'Abort' }).click();
  await page.getByRole('link', { name: 'See the debrief' }).click();
  await look('practice own debrief');
  await expect(transmission(page)).toContainText('EOM played');
});
