import { endDrill } from '@shared/api/training';
import { fillStudio } from '@server/testing/busy-studio';
import { AGENCIES } from '@server/testing/client';
import { sendAlone, sendRequest, takeRequest } from './support/agencies';
import { expect, test } from './support/fixtures';
import { inspector } from './support/look';
import { chooseDevices, transmission, WHOLE_ALERT } from './support/sound';
import { compose, goTo, playPractice, review, sitDown, transmit } from './support/steps';

test.describe.configure({ timeout: 300_000 });

const button = (page, name) => page.getByRole('button', { name }).first();

/** Looks at each page, and then at the dialog that each of its named buttons opens. */
async function tour(page, look, prefix, pages) {
  for (const [name, path, ...openers] of pages) {
    if (path) await page.goto(path);
    await look(`${prefix} ${name}`);
    for (const opener of openers) {
      await button(page, opener).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await look(`${prefix} ${name} ${opener}`);
      await page.keyboard.press('Escape');
    }
  }
}

test('the way in, and a studio with nothing in it', async ({ page, studio }) => {
  const look = await inspector(page, 'light');
  await tour(page, look, 'new', [['set-up', studio.setUpLink]]);
  const desk = await studio.join(AGENCIES.athens, { mode: null });
  await tour(page, look, 'new', [['sign-in', '/']]);
  await sitDown(page, desk);
  await look('new mode');
  await button(page, /^LIVE/).click();
  await expect(page.getByLabel('What is happening?')).toBeVisible();
  for (const tool of ['Areas', 'Paste', 'Ninths', 'Circle', 'Polygon', 'Counties']) {
    await page.getByRole('radio', { name: tool }).check();
    await look(`new compose ${tool}`);
  }
  await tour(page, look, 'new', [
    ['requests', '/requests'],
    ['in force', '/in-force'],
    ['unknown page', '/nowhere'],
  ]);
});

test('the way to the air, in Live', async ({ page, studio }) => {
  const { gema, alert, request } = await fillStudio(studio);
  const look = await inspector(page, 'light');
  await sitDown(page, gema);
  await chooseDevices(page);
  await tour(page, look, 'live', [
    ['alert', `/alerts/${alert.id}`],
    ['in force', '/in-force'],
    ['requests', '/requests', 'Enter a request by phone'],
    ['request', `/requests/${request.id}`, 'Decline'],
  ]);
  await takeRequest(page);
  await compose(page, { event: 'CDW', counties: ['Cobb'] });
  await tour(page, look, 'live', [['compose', '', 'Templates', 'Pronunciation', 'Record', 'Preview']]);
  await review(page);
  await expect(page.getByRole('link', { name: 'Compose' })).toHaveAttribute('aria-current', 'page');
  await tour(page, look, 'live', [['review', '', 'Approve at this desk']]);

  await sendAlone(page);
  await transmit(page, 'CDW');
  await look('live on air');
  await expect(transmission(page)).not.toContainText('ON AIR', WHOLE_ALERT);

  await sitDown(page, await studio.join(AGENCIES.wake));
  await compose(page, { counties: ['Wake'] });
  await review(page);
  await look('live request form');
  await sendRequest(page, { reason: 'Chlorine leak', codeword: 'heron' });
  await page.waitForURL('/requests/*');
  await look('live request made');
});

test('the records and the settings, in Live', async ({ page, studio }) => {
  const { gema } = await fillStudio(studio);
  const look = await inspector(page, 'light');
  await sitDown(page, gema);
  await tour(page, look, 'live', [
    ['log', '/log/live'],
    ['weekly log', '/log/week'],
    ['monitor', '/monitor'],
    ['tests', '/tests', 'Script and hours'],
    ['plan', '/plans/ga', 'Amend', 'Import a plan file'],
    ['sound', '/settings/sound'],
    ['account', '/settings/account'],
    ['pronunciations', '/settings/pronunciations'],
    ['people', '/settings/people', 'Edit agency', 'Add a person', 'Edit Test', 'Reset sign-in', 'Add an agency'],
    ['second person', '/settings/second-person'],
    ['request settings', '/settings/requests'],
    ['feed', '/settings/cap', 'Import a key'],
  ]);
});

test('a drill and its records, in Practice', async ({ page, studio }) => {
  const { instructor, drill } = await fillStudio(studio);
  await instructor.call(endDrill, { params: { id: drill.id }, body: { by: 'leaving' } });
  const look = await inspector(page, 'dark');
  await sitDown(page, instructor);
  await chooseDevices(page);
  await tour(page, look, 'practice', [['drills', '/training', 'Read and decide']]);
  await page.getByRole('link', { name: 'A student taken in Savannah', exact: true }).click();
  await look('practice briefing');
  await button(page, 'Start the clock').click();
  await page.waitForURL('/compose');

  // The composer at its most crowded: a real request waiting, a briefing, criteria and a template's fields.
  await button(page, 'Templates').click();
  await button(page, /^Child Abduction/).click();
  await tour(page, look, 'practice', [['crowded compose', '', 'Role', 'Do not send']]);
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
  await tour(page, look, 'practice', [
    ['log'],
    ['in force', '/in-force'],
    ['tests', '/tests'],
    ['record', `/training/record/${instructor.person.id}`],
    ['roster', '/training/roster'],
    ['quick card', '/training/card'],
    ['scenario', '/training/write'],
  ]);
});

test('each screen says that it is loading, says why it failed, and recovers', async ({ page, studio }) => {
  const { gema, alert, request } = await fillStudio(studio);
  const look = await inspector(page, 'dark');
  const main = page.getByRole('main');
  await sitDown(page, gema);

  for (const path of [
    ...[`/alerts/${alert.id}`, `/requests/${request.id}`, '/requests', '/in-force', '/log/live', '/log/week', '/tests'],
    ...['/plans/nc', '/training', '/training/roster', `/training/record/${gema.person.id}`, '/training/write'],
    ...['pronunciations', 'people', 'second-person', 'requests', 'cap'].map((tab) => `/settings/${tab}`),
  ]) {
    let answer;
    const held = new Promise((resolve) => (answer = resolve));
    // The session and the agency's plan come before any page.
    await page.route(/\/api\/(?!session$|plans\/ga$)/, async (route) => {
      await held;
      await route.fulfill({ status: 429, json: { message: 'The server is too busy.' } });
    });
    await page.goto(path);
    await expect(main, path).toContainText('Loading…');
    answer();
    await expect(main.getByRole('alert').first(), path).toContainText('The server is too busy.');
    await expect(main.getByRole('heading', { level: 1 }), path).toBeVisible();
    if (path.startsWith('/alerts')) await look('failed alert');

    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await expect(async () => {
      await button(main, 'Try again')
        .click({ timeout: 1000 })
        .catch(() => undefined);
      await expect(main, path).not.toContainText(/too busy|Loading…/, { timeout: 500 });
    }).toPass({ timeout: 15_000 });
  }
});
