import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { picture } from './support/look';
import { compose, expectAccessible, goTo, review, sitDown } from './support/steps';

test('a county whose state is not on the studio phones it, and logs what came of that', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.fulton), '/settings/contacts');
  await page.getByRole('button', { name: 'Add a contact' }).click();
  await page.getByLabel('Number').fill('404 555 0111');
  await page.getByRole('button', { name: 'Add a contact' }).click();
  await page.getByLabel('Name', { exact: true }).last().fill('Example FM');
  await page.getByLabel('Number').last().fill('404 555 0122');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  await expectAccessible(page);
  await picture(page, 'contacts');

  await goTo(page, 'Compose');
  await compose(page, { counties: ['Fulton'] });
  await review(page);
  await expect(page.getByText('Then phone 404 555 0111.')).toBeVisible();
  await expect(page.getByText(/encoder/i)).toHaveText('No encoder needed');
  await page.getByLabel('Call-back number').fill('404 555 0100');
  await page.getByRole('button', { name: 'Make the sheet for phoning GEMA' }).click();
  await expect(page.getByText('Phone GEMA now, at 404 555 0111.')).toBeVisible();
  await picture(page, 'request-to-phone');

  await page.getByRole('button', { name: 'Record a call' }).click();
  await page.getByLabel('Who took the call').fill('Officer Fiction');
  await page.getByLabel('What came of it').selectOption('sent');
  await picture(page, 'record-a-call');
  await page.getByRole('button', { name: 'Log the call' }).click();
  await expect(page.getByText('Phone GEMA now')).toHaveCount(0);
  await goTo(page, 'Log');
  await page.getByRole('button', { name: 'Show everything' }).click();
  await expect(page.getByRole('table', { name: 'Log' })).toContainText(
    'Officer Fiction took the call. They say that they have sent it.',
  );
  await page.getByRole('link', { name: 'Weekly log' }).click();
  await expect(page.getByRole('table', { name: 'The week’s alerts' })).toContainText('Officer Fiction took the call.');
  await picture(page, 'weekly-log-of-requests');

  await page.goto('/training/card');
  await expect(page.getByText('Example FM, 404 555 0122')).toBeVisible();
  await picture(page, 'quick-card-numbers');
});
