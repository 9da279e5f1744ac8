import { readFile } from 'node:fs/promises';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { sitDown } from './support/steps';

test('the log is searched, filtered, exported and printed @story', async ({ page, studio }) => {
  const athens = await studio.join(AGENCIES.athens);
  await sitDown(page, athens, '/log');
  await expect(page.getByText('No live alert has been released yet.')).toBeVisible();

  await athens.release(athens.draft());
  await athens.release(athens.draft({ event: 'FRW', message: 'A fire is spreading near <i>Glouster</i>.' }));
  await athens.release(athens.draft({ event: 'LAE' }));
  const rows = page.getByRole('table').getByRole('row');
  await expect(rows).toHaveCount(3);

  await page.getByLabel('Search').fill('glouster');
  await expect(rows).toHaveCount(2);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export CSV' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('near <i>Glouster</i>');

  await page.getByLabel('Search').fill('chose');
  await page.getByRole('button', { name: 'Search everything' }).click();
  await expect(rows.last()).toContainText('Chose Live');

  await page.getByLabel('Search').clear();
  await page.getByLabel('Show').selectOption({ label: 'Release refused' });
  await expect(rows.last()).toContainText('Local Area Emergency refused');

  await page.getByRole('link', { name: 'Weekly log' }).click();
  await expect(rows).toHaveCount(4);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Signature', { exact: true })).toBeVisible();
  await expect(page.getByRole('navigation')).toHaveCount(0);
});

test.describe('on a workstation set to another time zone', () => {
  test.use({ timezoneId: 'Pacific/Kiritimati' });

  test('the log gives the county’s times, and filters by the county’s days', async ({ page, studio }) => {
    const athens = await studio.join(AGENCIES.athens);
    await athens.release(athens.draft());
    await sitDown(page, athens, '/log');
    const time = page.getByRole('table').getByRole('time');
    await expect(time).toHaveText(/[AP]M E[SD]T$/);

    const at = new Date(await time.getAttribute('datetime'));
    const dayAfter = (days) =>
      new Date(+at + days * 86_400_000).toLocaleDateString('en-CA', { timeZone: 'America/New_York' });
    await page.getByLabel('From').fill(dayAfter(2));
    await expect(page.getByText('No alert matches.')).toBeVisible();
    await page.getByLabel('From').fill(dayAfter(0));
    await page.getByLabel('To', { exact: true }).fill(dayAfter(0));
    await expect(page.getByRole('link', { name: 'Export CSV' })).toHaveAttribute('href', /T0[45]%3A00.*T0[45]%3A00/);
    await expect(time).toBeVisible();
  });
});
