import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { compose, goTo, review, sitDown } from './support/steps';

test('a workstation with a wrong clock says so, and goes by the server’s until it is set', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  const { body: alert } = await desk.release(desk.draft({ durationMinutes: 30 }));
  await desk.report(alert, { type: 'started' });
  await desk.report(alert, { type: 'finished', proof: { kind: 'heard-back' } });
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
