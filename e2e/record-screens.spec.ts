import { endDrill } from '@shared/api/training';
import { fillStudio } from '@server/testing/busy-studio';
import { AGENCIES } from '@server/testing/client';
import { sendRequest } from './support/agencies';
import { expect, test } from './support/fixtures';
import { button, inspector } from './support/look';
import { chooseDevices, transmission } from './support/sound';
import { compose, goTo, playPractice, review, sitDown } from './support/steps';

test.describe.configure({ timeout: 300_000 });

test('the records of a studio with nothing in it', async ({ page, studio }) => {
  const { tour } = await inspector(page);
  await sitDown(page, await studio.join(AGENCIES.athens));
  await tour('new', [
    ['requests', '/requests'],
    ['in force', '/in-force'],
  ]);
});

test('requests and alerts, in Live', async ({ page, studio }) => {
  const { gema, alert, request } = await fillStudio(studio);
  const { look, tour } = await inspector(page);
  await sitDown(page, gema);
  await tour('live', [
    ['alert', `/alerts/${alert.id}`],
    ['in force', '/in-force'],
    ['requests', '/requests', 'Enter a request by phone'],
    ['request', `/requests/${request.id}`, 'Decline'],
  ]);

  await sitDown(page, await studio.join(AGENCIES.wake));
  await compose(page, { counties: ['Wake'] });
  await review(page);
  await look('live request form');
  await sendRequest(page, { reason: 'Chlorine leak', codeword: 'heron' });
  await page.waitForURL('/requests/*');
  await look('live request made');
});

test('the records and their settings, in Live', async ({ page, studio }) => {
  const { gema } = await fillStudio(studio);
  const { tour } = await inspector(page);
  await sitDown(page, gema);
  await tour('live', [
    ['log', '/log/live'],
    ['weekly log', '/log/week'],
    ['monitor', '/monitor'],
    ['tests', '/tests', 'Script and hours'],
    ['plan', '/plans/ga', 'Amend', 'Import a plan file'],
    ['people', '/settings/people', 'Edit agency', 'Add a person', 'Edit Test', 'Reset sign-in', 'Add an agency'],
    ['request settings', '/settings/requests'],
  ]);
});

test('a drill and its records, in Practice', async ({ page, studio }) => {
  const { instructor, drill } = await fillStudio(studio);
  await instructor.call(endDrill, { params: { id: drill.id }, body: { by: 'leaving' } });
  const { look, tour } = await inspector(page);
  await sitDown(page, instructor);
  await chooseDevices(page);
  await tour('practice', [['drills', '/training', 'Read and decide']]);
  await page.getByRole('link', { name: 'A student taken in Savannah', exact: true }).click();
  await look('practice briefing');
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
  await look('practice debrief');
  await expect(transmission(page)).toContainText('EOM played');
  await goTo(page, 'Log');
  await tour('practice', [
    ['log'],
    ['in force', '/in-force'],
    ['tests', '/tests'],
    ['record', `/training/record/${instructor.person.id}`],
    ['roster', '/training/roster'],
    ['quick card', '/training/card'],
    ['scenario', '/training/write'],
  ]);
});
