import { readFile } from 'node:fs/promises';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, expectLogged, loggedAlert, STATE_AGENCY, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, review, sitDown, transmit } from './support/steps';

const changes = (page) => page.getByRole('list', { name: 'What would change' });

async function chooseFile(page, text) {
  const file = { name: 'plan.json', mimeType: 'application/json', buffer: Buffer.from(`\uFEFF${text}`, 'utf16le') };
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(file);
}

test('an administrator imports a plan for a sixth state, and a county sends under it @story', async ({
  page,
  studio,
  pulse,
}) => {
  await sitDown(page, await studio.join(AGENCIES.gema), '/plans');
  const example = await readFile('docs/example-plan.json', 'utf8');
  await page.getByRole('button', { name: 'Import a plan file' }).click();
  await chooseFile(page, example.replace('"seat": "10001"', '"seat": "10002"'));
  await expect(page.getByRole('alert')).toContainText('seat: "10002" is not a county of Delaware');
  await chooseFile(page, example);
  await expect(changes(page)).toContainText('County EMA (each county), CEM and HMW: may send in its own county.');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Apply these changes' }).click();
  await expect(page.getByRole('heading', { name: 'Delaware (invented example)' })).toBeVisible();

  const kent = {
    name: 'Kent County EMA',
    plan: 'de-example',
    authority: 'county-ema',
    county: '10001',
    stationId: 'KENT',
  };
  const desk = await studio.join(kent);
  await sitDown(page, desk);
  await chooseDevices(page);
  await expect(page.locator('svg text', { hasText: 'Sussex' })).toBeVisible();
  await compose(page, { counties: ['Kent'], message: 'Boil water.' });
  await review(page);
  await expect(page.getByRole('region', { name: 'Who will relay it' })).toContainText('Example FM');
  const encoder = await pulse.record('encoder');
  await transmit(page);
  await expect(async () => expect((await loggedAlert(desk)).state.status).toBe('sent')).toPass(WHOLE_ALERT);
  await encoder.stop();

  const { headers } = await loggedAlert(desk);
  expect(headers).toEqual([expect.stringMatching(/^ZCZC-CIV-CEM-010001\+0100-\d{7}-KENT {4}-$/)]);
  expect(encoder.decoded()).toEqual([...headers, ...EOMS]);
});

test('an amendment is previewed, reaches the composer, and leaves the old version readable', async ({
  page,
  studio,
}) => {
  await sitDown(page, await studio.join({ ...AGENCIES.fulton, stationId: 'FULTON' }), '/plans');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Amend' }).click();
  await page.getByLabel('Code', { exact: true }).selectOption('LAE');
  await page.getByLabel('Who may send it').selectOption('county-ema');
  await page.getByRole('button', { name: 'Preview the change' }).click();
  await expect(page.getByText('Name the memorandum')).toBeVisible();
  await page.getByLabel('Reference').fill('Committee letter 12');
  await page.getByLabel('Its date').fill('2020-03-02');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Preview the change' }).click();
  await expect(changes(page)).toContainText('LAE: may send in its own county (before: may not send)');
  await page.getByRole('button', { name: 'Apply these changes' }).click();

  const lae = page.getByRole('rowheader', { name: 'Local Area Emergency' });
  await expect(lae).toHaveCount(1);
  await page.getByRole('table', { name: 'Versions' }).getByRole('link').nth(1).click();
  await expect(page.getByText('which is no longer in force')).toBeVisible();
  await expect(lae).toHaveCount(0);

  await goTo(page, 'Compose');
  await compose(page, { event: 'LAE', counties: ['Fulton'] });
  await expect(page.getByRole('link', { name: 'amendment of 2020-03-02 (Committee letter 12)' })).toBeVisible();
});

test('the list of plans keeps the focus while the arrow keys go through it', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema), '/plans');
  const plans = page.getByLabel('Plan', { exact: true });
  await expect(plans).toContainText('North Carolina');
  await plans.press('ArrowDown');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('North Carolina');
  await expect(plans).toBeFocused();
});

test('a finding links to its rule', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.ncem));
  await compose(page, { event: 'HUW', counties: ['Dare'] });
  await page.getByRole('link', { name: 'North Carolina plan, Appendix C' }).click();
  const rule = page.getByRole('article').filter({ hasText: 'Hurricane Warning' });
  await expect(rule).toBeFocused();
  await expect(rule).toBeInViewport();
  await expectAccessible(page);
});

test('one click prepares the weekly test, which then shows as done, and the calendar exports', async ({
  page,
  studio,
}) => {
  const desk = await studio.join(STATE_AGENCY);
  await sitDown(page, desk, '/tests');
  await chooseDevices(page);
  await page.getByLabel('County').selectOption({ label: 'North Slope' });
  await expect(page.getByRole('row', { name: /^June/ })).toContainText('The sun does not set');
  await expectAccessible(page);
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export as .ics' }).click();
  expect((await readFile(await (await saving).path(), 'utf8')).match(/BEGIN:VEVENT/g)).toHaveLength(12);

  const weekly = page.getByRole('region', { name: 'Weekly test' });
  await expect(weekly).not.toContainText('Done');
  await page.getByRole('button', { name: 'Prepare the weekly test' }).click();
  await transmit(page, 'RWT');
  await expectLogged(desk, { status: 'sent' });
  expect((await loggedAlert(desk)).headers[0]).toMatch(/^ZCZC-CIV-RWT-002000\+0015-/);
  await goTo(page, 'Tests');
  await expect(weekly).toContainText('Done');
});
