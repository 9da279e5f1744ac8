import { fillStudio } from '@server/testing/busy-studio';
import { AGENCIES } from '@server/testing/client';
import { sendAlone, takeRequest } from './support/agencies';
import { expect, test } from './support/fixtures';
import { button, inspector } from './support/look';
import { chooseDevices, transmission, WHOLE_ALERT } from './support/sound';
import { compose, review, sitDown, transmit } from './support/steps';

test.describe.configure({ timeout: 300_000 });

test('the way in, and a studio with nothing in it', async ({ page, studio }) => {
  const { look, tour } = await inspector(page);
  await tour('new', [['set-up', studio.setUpLink]]);
  const desk = await studio.join(AGENCIES.athens, { mode: null });
  await tour('new', [['sign-in', '/']]);
  await sitDown(page, desk);
  await look('new mode');
  await button(page, /^LIVE/).click();
  await expect(page.getByLabel('What is happening?')).toBeVisible();
  for (const tool of ['Areas', 'Paste', 'Ninths', 'Circle', 'Polygon', 'Counties']) {
    await page.getByRole('radio', { name: tool }).check();
    await look(`new compose ${tool}`);
  }
  await tour('new', [['unknown page', '/nowhere']]);
});

test('the way to the air, in Live', async ({ page, studio }) => {
  const { gema, request } = await fillStudio(studio);
  const { look, tour } = await inspector(page);
  await sitDown(page, gema);
  await chooseDevices(page);
  await page.goto(`/requests/${request.id}`);
  await takeRequest(page);
  await compose(page, { event: 'CDW', counties: ['Cobb'] });
  await tour('live', [['compose', '', 'Templates', 'Pronunciation', 'Record', 'Preview']]);
  await review(page);
  await expect(page.getByRole('link', { name: 'Compose' })).toHaveAttribute('aria-current', 'page');
  await tour('live', [['review', '', 'Approve at this desk']]);

  await sendAlone(page);
  await transmit(page, 'CDW');
  await look('live on air');
  await expect(transmission(page)).not.toContainText('ON AIR', WHOLE_ALERT);
});

test('the settings, in Live', async ({ page, studio }) => {
  const { gema } = await fillStudio(studio);
  const { tour } = await inspector(page);
  await sitDown(page, gema);
  await tour('live', [
    ['sound', '/settings/sound'],
    ['account', '/settings/account'],
    ['pronunciations', '/settings/pronunciations'],
    ['second person', '/settings/second-person'],
    ['feed', '/settings/cap', 'Import a key'],
  ]);
});

test('each screen says that it is loading, says why it failed, and recovers', async ({ page, studio }) => {
  const { gema, alert, request } = await fillStudio(studio);
  const { look } = await inspector(page);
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
