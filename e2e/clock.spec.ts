import { playOut } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { compose, goTo, review, sitDown } from './support/steps';

test("the page warns when its clock and the server's differ by more than a minute", async ({ page, studio }) => {
  await page.clock.install({ time: Date.now() + 5 * 60_000 });
  await sitDown(page, await studio.join(AGENCIES.athens));
  await expect(page.getByText(/5 minutes ahead of the server/)).toBeVisible();
});

test('a workstation with a wrong clock says so, and goes by the server’s until it is set', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  const { body: alert } = await desk.release(desk.draft({ durationMinutes: 30 }));
  await playOut(desk, alert);
  await page.clock.install({ time: Date.now() + 60 * 60_000 });
  await sitDown(page, desk);
  const warning = page.getByText(/60 minutes ahead of the server/);
  await expect(warning).toBeVisible();

  await compose(page, { counties: ['Athens'] });
  await review(page);
  await expect(page.getByText('An earlier Civil Emergency Message is in force here')).toBeVisible();
  await goTo(page, 'In force');
  await expect(page.getByRole('button', { name: 'All clear' })).toBeVisible();

  await page.clock.setSystemTime(Date.now());
  await expect(warning).toBeHidden();
  const shown = Date.parse(await page.getByText(/^[\d:]+ UTC$/).getAttribute('datetime'));
  expect(Math.abs(shown - Date.now())).toBeLessThan(60_000);
});
