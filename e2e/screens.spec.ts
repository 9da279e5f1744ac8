import { TOTP } from 'otpauth';
import { changeAgency } from '@shared/api/people';
import { chooseMode } from '@shared/api/session';
import { SAMPLE } from '@shared/cap/testing/samples';
import { fillStudio } from '@server/testing/busy-studio';
import { AGENCIES, MESSAGE, PASSWORD } from '@server/testing/client';
import { sendAlone, takeRequest } from './support/agencies';
import { expect, test } from './support/fixtures';
import { button, inspector } from './support/look';
import { chooseDevices, transmission } from './support/sound';
import { compose, playPractice, review, sitDown, transmit } from './support/steps';
import { withDialog } from './support/tab-walk';

test.describe.configure({ timeout: 300_000 });

test('the way in, and a studio with nothing in it', async ({ page, studio }) => {
  const { look, tour } = await inspector(page);
  await tour('new', [
    ['not set up', '/'],
    ['set-up', studio.setUpLink],
  ]);
  const desk = await studio.join(AGENCIES.athens, { mode: null });
  await tour('new', [['sign-in', '/']]);
  await sitDown(page, desk);
  await look('new mode');
  await button(page, /^LIVE/).click();
  await expect(page.getByLabel('What is happening?')).toBeVisible();
  for (const tool of ['Areas', 'Paste', 'Ninths', 'Circle', 'Polygon', 'Plume', 'Counties']) {
    await page.getByRole('radio', { name: tool }).check();
    await look(`new compose ${tool}`);
  }
  await tour('new', [
    ['review', '/review'],
    ['unknown page', '/nowhere'],
  ]);
});

test('the theme follows the system until one is chosen, which then holds before sign-in too', async ({
  page,
  studio,
}) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await expect(button(page, 'Use the dark theme')).toBeVisible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await button(page, 'Use the light theme').click();
  await button(page, 'Sign out').click();
  await expect(page.getByLabel('User name')).toBeFocused();
  await page.reload();
  await expect(page.getByLabel('User name')).toBeFocused();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
});

test('an authenticator is set up where the agency requires one, and is asked for at sign-in', async ({
  page,
  studio,
}) => {
  const desk = await studio.join(AGENCIES.athens, { mode: null });
  await desk.call(changeAgency, {
    params: { id: desk.agency.id },
    body: { name: desk.agency.name, requireTotp: true },
  });
  const { look } = await inspector(page);
  await sitDown(page, desk);
  await look('authenticator required');
  await page.getByLabel('Your password').fill('not the password');
  await button(page, 'Set up an authenticator').press('Enter');
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(button(page, 'Set up an authenticator'), 'a refusal leaves the focus where it was').toBeFocused();
  await page.getByLabel('Your password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('img', { name: 'QR code of the key' })).toBeVisible();
  await expect(page.getByLabel('Code from the app')).toBeFocused();
  await expect(button(page, 'Turn on')).toBeInViewport({ ratio: 1 });
  await look('authenticator key');
  const totp = new TOTP({ secret: await page.locator('code').first().textContent() });
  await page.getByLabel('Code from the app').fill(totp.generate());
  await page.keyboard.press('Enter');
  await expect(button(page, /^LIVE/)).toBeVisible();

  await button(page, 'Sign out').click();
  await page.getByLabel('User name').fill(desk.person.username);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Code')).toBeFocused();
  await look('authenticator sign-in');
});

for (const mode of ['live', 'practice']) {
  test(`the way to the air, in ${mode}`, async ({ page, studio }) => {
    const { gema, request } = await fillStudio(studio);
    const live = mode === 'live';
    await gema.call(chooseMode, { body: { mode } });
    const { look, tour } = await inspector(page);
    await sitDown(page, gema, live ? `/requests/${request.id}` : '/compose');
    await chooseDevices(page);
    if (live) await takeRequest(page);
    // Long enough to be still on air when it has been looked at.
    await compose(page, { event: 'CDW', counties: ['Cobb'], message: `${MESSAGE} `.repeat(12) });
    await tour(mode, [['compose', '', 'Templates', 'Pronunciation', 'Record', 'Preview']]);
    await withDialog(
      button(page, /^Open$/),
      async () => {
        await expect(page.getByRole('dialog')).toContainText('It names 2 places outside Georgia');
        await look(`${mode} compose CAP file`);
      },
      {
        name: 'spill.xml',
        mimeType: 'text/xml',
        buffer: Buffer.from(SAMPLE),
      },
    );
    await review(page);
    await expect(page.getByRole('link', { name: 'Compose' })).toHaveAttribute('aria-current', 'page');
    await expect(page.getByText('You may send this.'), 'above a long message').toBeInViewport();
    await tour(mode, [['review', '', ...(live ? ['Approve at this desk'] : [])]]);

    if (live) {
      await sendAlone(page);
      await look('live review alone');
      await transmit(page, 'CDW');
    } else await playPractice(page);
    await look(`${mode} on air`);
    await button(page, 'Abort').press('Enter');
    await expect(transmission(page)).toContainText(live ? 'EOM sent' : 'EOM played');
    await look(`${mode} aborted`);
  });

  test(`the second person's decision and the settings, in ${mode}`, async ({ page, studio }) => {
    await fillStudio(studio);
    const { tour } = await inspector(page);
    await sitDown(page, await studio.join(AGENCIES.gema, { mode, roles: ['approver', 'administrator'] }));
    await tour(mode, [
      ['sound', '/settings/sound'],
      ['account', '/settings/account', 'Read and decide'],
      ['pronunciations', '/settings/pronunciations'],
      ['map', '/settings/map'],
      ['second person', '/settings/second-person'],
      ['IPAWS', '/settings/ipaws', 'Add the live account'],
      ['feed', '/settings/cap', 'Import a key'],
      ['readiness', '/readiness'],
    ]);
  });
}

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
