import { readFile } from 'node:fs/promises';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { sitDown } from './support/steps';

test('the log is searched, filtered, exported and printed', async ({ page, studio }) => {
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

  await page.getByLabel('Search').clear();
  await page.getByLabel('Show').selectOption({ label: 'Release refused' });
  await expect(rows.last()).toContainText('Local Area Emergency refused');

  await page.getByRole('link', { name: 'Weekly log' }).click();
  await expect(rows).toHaveCount(4);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Signature', { exact: true })).toBeVisible();
  await expect(page.getByRole('navigation')).toHaveCount(0);
});
