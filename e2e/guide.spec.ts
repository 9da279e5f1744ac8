import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { picture } from './support/look';
import { expectAccessible, sitDown } from './support/steps';

test('the guide opens from the studio with its pictures, and reads on a phone in both themes', async ({
  page,
  studio,
}) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await page.getByRole('link', { name: 'Guide' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Send an alert');
  await expect(page.getByRole('img', { name: /^The composer/ })).not.toHaveJSProperty('naturalWidth', 0);
  await picture(page, 'guide');

  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('link', { name: 'the outcome' }).click();
  await expect(page.getByRole('heading', { name: 'What the outcome means' })).toBeInViewport();
  await expect(page.getByRole('heading', { level: 1 })).not.toBeInViewport();
  await expect(page.getByRole('row', { name: /^Played, not heard/ })).toContainText('Treat it as not sent');
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
    await picture(page, `guide-phone-${colorScheme}`);
  }
});
