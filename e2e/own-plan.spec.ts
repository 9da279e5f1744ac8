import { PASSWORD } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { clickCounty } from './support/map';
import { chooseDevices, EOMS, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, review, transmit } from './support/steps';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const tick = (scope, group, name) => scope.getByRole('group', { name: group, exact: true }).getByLabel(name).check();

async function apply(page, expected) {
  await button(page, 'Preview the change').click();
  await expect(page.getByRole('list', { name: 'What would change' })).toContainText(expected);
  await button(page, 'Apply these changes').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('a Texas county starts under the federal rules, builds its plan by form, and sends under it @story', async ({
  page,
  studio,
  pulse,
}) => {
  test.slow();
  await page.goto(studio.setUpLink);
  await page.getByLabel('Plan').selectOption({ label: 'Texas' });
  await page.getByLabel('Kind of agency').selectOption('county-ema');
  await page.getByLabel('County', { exact: true }).selectOption({ label: 'Travis County' });
  await page.getByLabel('Station id').fill('TRAVIS');
  await page.getByLabel('Your name').fill('Test Director');
  await page.getByLabel('User name').fill('director');
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Set up').click();
  await expect(page.getByText('Choose at least one code')).toBeVisible();
  await tick(page, 'What it is authorized to send', 'Civil Emergency Message');
  await page.getByLabel('On whose written authority').fill('Order 12 of the County Judge');
  await page.getByLabel('Its date').fill('2020-03-02');
  await page.getByLabel('Kind of agency').selectOption('county-ema');
  await expect(page.getByLabel('Its date')).toBeHidden();
  await page.getByLabel('County', { exact: true }).selectOption({ label: 'Travis County' });
  await page.getByLabel('Station id').fill('TRAVIS');
  await expect(page.getByLabel('On whose written authority')).toHaveValue('Order 12 of the County Judge');
  await expectAccessible(page);
  await button(page, 'Set up').click();
  await page.getByRole('button', { name: /Send a real alert/ }).click();
  await chooseDevices(page);

  await goTo(page, 'Plan');
  const dialog = page.getByRole('dialog');
  await expect(button(page, 'Add an area')).toBeVisible();
  await button(page, 'Add an area').click();
  await dialog.getByLabel('Name', { exact: true }).fill('Capital');
  await clickCounty(page, '48453');
  await dialog.getByRole('checkbox', { name: /^Hays / }).check();
  await dialog.getByLabel('Reference').fill('Area agreement');
  await dialog.getByLabel('Its date').fill('2020-04-01');
  await apply(page, 'Area Capital: Hays County and Travis County.');

  await button(page, 'Add a station').click();
  await dialog.getByLabel('Call sign').fill('Example FM');
  await dialog.getByLabel('Serves').selectOption('Capital');
  await apply(page, 'Station Example FM (LP-1): serves Capital.');

  await button(page, 'Edit Local emergency management').click();
  await button(page, 'Add a rule').click();
  await dialog.getByLabel('Where').selectOption('ownAreaOnly');
  await button(page, 'Preview the change').click();
  await expect(dialog.getByText('Choose at least one code')).toBeVisible();
  await tick(dialog, 'Codes', 'Evacuation Immediate');
  await tick(dialog, 'Codes', 'Required Monthly Test');
  await expectAccessible(page);
  await apply(page, 'may send in its own operational area');

  await button(page, 'Edit the codes').click();
  await dialog.getByRole('group', { name: 'Codes in use' }).getByLabel('Evacuation Immediate').uncheck();
  await button(page, 'Preview the change').click();
  await expect(dialog.getByRole('alert')).toContainText('Rule 2 of Local emergency management still names EVI');
  await tick(dialog, 'Codes in use', 'Evacuation Immediate');
  await tick(dialog, 'Stations must carry', 'Evacuation Immediate');
  await apply(page, 'Mandatory for stations: EVI.');

  await button(page, 'Edit the scripts').click();
  await dialog.getByLabel('Every message closes').fill('Stay tuned.');
  await button(page, 'Add a test script').click();
  await dialog.getByLabel('Script', { exact: true }).fill('This is a test from {county}.');
  await apply(page, 'Closing: Stay tuned.');

  await button(page, 'Edit the calendar').click();
  await dialog.getByLabel('The plan has a calendar of its own').check();
  await dialog.getByText(/^1\. January/).click();
  await dialog.getByLabel('Week', { exact: true }).selectOption('2');
  await dialog.getByLabel('By or through').selectOption('LP-1');
  await apply(page, 'Test of January: Local emergency management, through the LP-1 station; on the second Wednesday');

  await goTo(page, 'Compose');
  await compose(page, { event: 'EVI', counties: ['Travis', 'Hays'], message: 'Leave now.' });
  await review(page);
  await expect(page.getByText('No state plan was checked')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Who will relay it' })).toContainText('Example FM');
  const encoder = await pulse.record('encoder');
  await transmit(page, 'EVI');
  await goTo(page, 'Log');
  const log = page.getByRole('table', { name: 'Log' });
  await expect(log.getByRole('row').nth(1)).toContainText('Played', WHOLE_ALERT);
  await encoder.stop();
  expect(encoder.decoded()).toEqual([
    expect.stringMatching(/^ZCZC-CIV-EVI-048453-048209\+0100-\d{7}-TRAVIS {2}-$/),
    ...EOMS,
  ]);
  await expect(log).toContainText('No state plan was checked');
});
