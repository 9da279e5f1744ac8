import { AGENCIES, MESSAGE, PASSWORD } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { clickCounty } from './support/map';
import { chooseDevices, EOMS, WHOLE_ALERT } from './support/sound';
import { compose, goTo, playPractice, review, sitDown, transmit } from './support/steps';

async function loggedHeader(page, outcome) {
  await goTo(page, 'Log');
  const row = page.getByRole('table', { name: 'Log' }).getByRole('row').nth(1);
  await expect(row).toContainText(outcome, WHOLE_ALERT);
  return row.locator('code').textContent();
}

test('a county EMA director sets the studio up and puts a CEM on air @story', async ({ page, studio, pulse }) => {
  await page.goto(studio.setUpLink);
  await page.getByLabel('Plan').selectOption('oh-se');
  await page.getByLabel('Kind of agency').selectOption('county-ema');
  await page.getByLabel('County', { exact: true }).selectOption({ label: 'Athens County' });
  await expect(page.getByLabel('Agency name')).toHaveValue('Athens County EMA');
  await page.getByLabel('Your name').fill('Test Director');
  await page.getByLabel('User name').fill('director');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Set up' }).click();
  await page.getByRole('button', { name: /Send a real alert/ }).click();
  await expect(page.getByRole('banner')).toContainText('LIVE');
  await chooseDevices(page);

  await expect(page.getByRole('checkbox', { name: /^Athens / })).toBeVisible();
  await clickCounty(page, '39009');
  await clickCounty(page, '39105');
  await compose(page);
  await expect(page.getByText('You may send this.')).toBeVisible();
  await review(page);
  await expect(page.getByText(/People in Athens County and Meigs County will hear/)).toBeVisible();

  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await transmit(page);
  const header = await loggedHeader(page, 'Played, no return input');
  await Promise.all([encoder.stop(), speakers.stop()]);
  expect(header).toMatch(/^ZCZC-CIV-CEM-039009-039105\+0100-\d{7}-ATHECOEM-$/);
  expect(encoder.decoded()).toEqual([header, ...EOMS]);
  expect(speakers.peak()).toBe(0);

  await studio.kill();
  await studio.start();
  await page.reload();
  expect(await loggedHeader(page, 'Played, no return input')).toBe(header);
  await page.getByRole('link', { name: 'Civil Emergency Message' }).click();
  await expect(page.getByText(new RegExp(`We interrupt this program.*${MESSAGE}.*This concludes`, 'i'))).toBeVisible();
});

test('a GBI officer attests five criteria and puts a CAE on air @story', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(AGENCIES.gbi));
  await chooseDevices(page);
  await compose(page, { event: 'CAE', counties: ['Fulton', 'DeKalb'], message: 'Look for a blue van. Call 911.' });
  const criteria = page.getByRole('group', { name: 'Confirm each of these' }).getByRole('checkbox');
  await expect(criteria).toHaveCount(5);

  await criteria.last().uncheck();
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await expect(page.getByText('Cannot be sent:')).toBeVisible();
  await criteria.last().check();
  await review(page);

  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await transmit(page, 'CAE');
  const header = await loggedHeader(page, 'Played, no return input');
  await Promise.all([encoder.stop(), speakers.stop()]);
  expect(header).toMatch(/^ZCZC-CIV-CAE-013121-013089\+0100-\d{7}-GBI {5}-$/);
  expect(encoder.decoded()).toEqual([header, ...EOMS]);
  expect(speakers.peak()).toBe(0);
});

test('a trainee rehearses under another plan, as a DMO on her own speakers @story', async ({ page, studio, pulse }) => {
  await studio.join(AGENCIES.athens);
  await sitDown(page, await studio.join(AGENCIES.athens, { roles: ['trainee'], mode: null }));
  await expect(page.getByRole('button', { name: /Send a real alert/ })).toBeDisabled();
  await page.getByRole('button', { name: /Rehearse an alert/ }).click();

  await page.getByRole('button', { name: /^Role:/ }).click();
  await page.getByRole('dialog').getByLabel('Plan').selectOption('nc');
  await page.getByLabel('Kind of agency').selectOption('ncem');
  await page.getByRole('button', { name: 'Take this role' }).click();
  await compose(page, { event: 'EVI', counties: ['Wake'], message: 'Leave now.' });
  await review(page);

  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await playPractice(page);
  await expect(page.getByRole('heading', { name: 'Practice: Evacuation Immediate' })).toBeVisible();
  const header = await loggedHeader(page, 'Played');
  await Promise.all([encoder.stop(), speakers.stop()]);
  expect(header).toMatch(/^ZCZC-CIV-DMO-037183\+0100-\d{7}-NCEM {4}-$/);
  expect(speakers.decoded()).toEqual([header, ...EOMS]);
  expect(encoder.peak()).toBe(0);
});
