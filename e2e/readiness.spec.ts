import { mkdir, readdir } from 'node:fs/promises';
import { listTakers } from '@shared/api/requests';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { withHideableTab } from './support/hidden-tab';
import { picture } from './support/look';
import { DEVICES } from './support/pulse';
import { chainStatus, chooseDevices, reviewWeeklyTest, STATE_AGENCY } from './support/sound';
import { compose, expectAccessible, review, sitDown } from './support/steps';

const line = (page, title) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: title }) });

test('the banner opens a page that says what to do, and doing it makes the lines good', async ({ page, studio }) => {
  await sitDown(page, await studio.join(STATE_AGENCY));
  await chainStatus(page).getByRole('link', { name: 'Encoder not chosen' }).click();
  await expect(page.getByRole('alert')).toContainText('No. See Encoder below');
  await expect(line(page, 'Backup')).toContainText('No daily backup is made');
  await expectAccessible(page);

  const folder = test.info().outputPath('backups');
  const save = page.getByRole('button', { name: 'Save and back up now' });
  await page.getByLabel('Backup folder').fill(folder);
  await save.click();
  await expect(page.getByText(/it does not exist/)).toBeVisible();
  await mkdir(folder, { recursive: true });
  await save.click();

  await page.goto('/settings/sound');
  await chooseDevices(page, { returnInput: DEVICES.loopBack });
  await page.getByRole('button', { name: 'Check the line' }).click();
  await expect(page.getByText('The line is good')).toBeVisible();
  await chainStatus(page).getByRole('link').first().click();
  await page.getByRole('button', { name: 'Check again' }).click();
  for (const title of [/^Encoder$/, 'Encoder proved', 'Return input', 'Chime', 'Speech', 'Database', 'Log', 'Backup']) {
    await expect(line(page, title)).toContainText('Good');
  }
  await expect.poll(() => readdir(folder)).toHaveLength(1);

  await studio.kill();
  await expect(page.getByRole('status', { name: 'Readiness' })).toHaveText('Not ready to send');
  await expect(line(page, 'Database')).toBeHidden();
});

test('the first steps are each ticked by doing them', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens, { mode: null }), '/mode');
  const steps = page.getByRole('region', { name: 'First steps' });
  await expect(steps.getByRole('listitem')).toHaveText(
    ['Sound', 'Contacts', 'Place names', 'Backup', 'A drill'].map((title) => new RegExp(`^To do${title}`)),
  );
  await expectAccessible(page);
  await picture(page, 'first-steps');

  await steps.getByRole('link', { name: 'Hear your towns' }).click();
  await page.getByRole('button', { name: 'They all sound right' }).click();
  await expect(page.getByText(/^Checked /)).toBeVisible();
  await picture(page, 'town-names');
  await page.goto('/readiness');
  await steps.getByRole('link', { name: 'Choose a folder' }).click();
  await expect(page.getByLabel('Backup folder')).toBeFocused();
  await mkdir(test.info().outputPath('backups'), { recursive: true });
  await page.keyboard.insertText(test.info().outputPath('backups'));
  await page.keyboard.press('Enter');
  await expect(steps).toContainText('2 of 5 done.');
  await steps.scrollIntoViewIfNeeded();
  await picture(page, 'first-steps-begun');
});

test('a county that asks the state is not told that it lacks an encoder', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.fulton));
  await expect(page.getByLabel('What is happening?')).toBeVisible();
  await expect(page.getByText('Not ready for a live alert')).toBeHidden();
  await chainStatus(page).getByRole('link', { name: 'No encoder needed' }).click();
  await expect(page.getByRole('main')).toContainText('Yes, as far as can be told.');
  await expect(line(page, /Encoder|Return input/)).toHaveCount(0);
});

test('a chain with no return input is unproved, and an encoder that is the default keeps Practice off', async ({
  page,
  studio,
}) => {
  await reviewWeeklyTest(page, studio);
  await expect(chainStatus(page)).toContainText('Unproved: no return input');
  await expect(page.getByRole('main')).toContainText('The way to the encoder is unproved');

  // On Linux the default has a group of its own. This lists the devices as Windows and macOS do.
  await page.addInitScript((encoder) => {
    const list = navigator.mediaDevices.enumerateDevices.bind(navigator.mediaDevices);
    navigator.mediaDevices.enumerateDevices = async () => {
      const devices = (await list()).map((device) => device.toJSON());
      const { groupId } = devices.find(({ label }) => label === encoder);
      return devices.map((device) => (device.deviceId === 'default' ? { ...device, groupId } : device));
    };
  }, DEVICES.encoder);
  await page.reload();
  await expect(chainStatus(page)).toContainText('Encoder is the default output');

  await sitDown(page, await studio.join(STATE_AGENCY, { mode: 'practice' }));
  await compose(page, { event: 'RWT', counties: ['Juneau'], message: '' });
  await review(page);
  await expect(page.getByRole('region', { name: 'Confirmation' })).toContainText('Make the headphones the default');
  await expect(page.getByRole('button', { name: 'Play practice alert' })).toBeDisabled();
});

test('without the microphone, the banner says that the chime is silent until a click', async ({
  page,
  context,
  studio,
  pulse,
}) => {
  await context.clearPermissions();
  await context.grantPermissions([]);
  const desk = await studio.join(AGENCIES.gema);
  // Whatever Playwright reads from a page counts as a click on it.
  const devTools = await context.newCDPSession(page);
  const expression = `document.querySelector('[aria-label="Sound chain"]')?.textContent ?? ''`;
  const banner = async () => (await devTools.send('Runtime.evaluate', { expression })).result.value;
  await sitDown(page, desk, '/settings/sound');
  await expect.poll(banner).toContain('Chime is silent: click anywhere');

  await page.mouse.click(700, 700);
  await expect(chainStatus(page)).not.toContainText('Chime');
  const speakers = await pulse.record('speakers');
  await page.getByRole('button', { name: 'Play a chime' }).click();
  await expect.poll(() => speakers.peak()).toBeGreaterThan(0);
  await speakers.stop();
});

test('a tab holds a lock against freezing, and one that is frozen anyway is not attended', async ({
  launchOptions,
  studio,
}) => {
  const [gema, county] = [await studio.join(AGENCIES.gema), await studio.join(AGENCIES.fulton)];
  const attended = async () => (await county.call(listTakers, { body: { draft: county.draft() } }))[0].attended;
  await withHideableTab(launchOptions, studio.address, async (page, hide) => {
    await sitDown(page, gema, '/log');
    await expect.poll(attended).toBe(true);
    const { held } = await page.evaluate(() => navigator.locks.query());
    expect(held.map(({ name }) => name)).toContain('eas-studio.awake');

    const setState = await hide();
    await setState('frozen');
    await expect.poll(attended, { timeout: 40_000 }).toBe(false);
    await setState('active');
    await expect.poll(attended).toBe(true);
  });
});
