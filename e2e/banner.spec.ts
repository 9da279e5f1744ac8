import { askApproval } from '@shared/api/approvals';
import { makeRequest } from '@shared/api/requests';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { picture, UPRIGHT } from './support/look';
import { pointInCounty } from './support/map';
import { PHONE } from './support/phone';
import { chooseDevices } from './support/sound';
import { expectAccessible, sitDown } from './support/steps';

test.use({ timezoneId: 'Asia/Tokyo' });

test('the banner keeps to one line with a long name, and shows the agency’s time beside UTC', async ({
  page,
  studio,
}) => {
  const name = 'Athens County Office of Emergency Management and Homeland Security';
  await sitDown(page, await studio.join({ ...AGENCIES.athens, name }));
  await chooseDevices(page);
  await expect(page.getByRole('link', { name: /Encoder: / })).toBeVisible();
  await picture(page, 'long name');

  const local = page.getByText(/^\d+:\d\d\s[AP]M E[SD]T$/);
  await expect(local).toBeInViewport({ ratio: 1 });
  await expect(page.getByText(/^[\d:]+ UTC$/)).toBeInViewport({ ratio: 1 });
  await expect(page.getByText(name)).toBeVisible();
  expect((await page.locator('header [data-mode]').boundingBox()).height).toBe(38);
});

for (const [device, options] of Object.entries({
  desk: {},
  tablet: { viewport: { width: 768, height: 1024 }, hasTouch: true },
  phone: PHONE,
})) {
  test.describe(`on a ${device}`, () => {
    test.use(options);

    test('a notice that arrives does not move the county under the pointer', async ({ page, studio }) => {
      const colleague = await studio.join(AGENCIES.athens);
      await sitDown(page, await studio.join(AGENCIES.athens));
      const { draft, voiceId } = await colleague.order(colleague.draft({ event: 'CDW' }));
      const [frame, county] = [page.getByRole('group', { name: 'Map of Ohio' }), page.locator('[data-county="39105"]')];
      const { x, y } = await pointInCounty(page, '39105');
      await (options.hasTouch ? frame.tap({ position: { x: 2, y: 60 } }) : page.mouse.move(x, y));
      const [frameBefore, before] = [await frame.boundingBox(), await county.first().boundingBox()];

      await colleague.call(askApproval, { body: { draft, voiceId } });
      await expect(page.getByRole('button', { name: 'Read and decide' })).toBeInViewport();
      await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
      expect((await frame.boundingBox()).y).toBeGreaterThan(frameBefore.y + 30);
      const after = await county.first().boundingBox();
      for (const side in before) expect(Math.abs(after[side] - before[side]), side).toBeLessThanOrEqual(1);

      await (options.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
      await expect(page.getByRole('region', { name: 'Where' })).toContainText('1 county Meigs');
    });
  });
}

test.describe('with much waiting', () => {
  test.use(PHONE);

  test('requests share one notice, every notice is in reach, and the agency is named', async ({ page, studio }) => {
    const [colleague, fulton] = [await studio.join(AGENCIES.gema), await studio.join(AGENCIES.fulton)];
    for (const event of ['CEM', 'CDW', 'RHW']) {
      await fulton.call(makeRequest, { body: { draft: fulton.draft({ event }), phone: '404 555 0100' } });
    }
    for (const asker of [colleague, await studio.join(AGENCIES.gema)]) {
      const { draft, voiceId } = await asker.order(asker.draft({ event: 'CDW' }));
      await asker.call(askApproval, { body: { draft, voiceId } });
    }
    await sitDown(page, await studio.join(AGENCIES.gema));
    const requests = page.getByRole('status').filter({ hasText: 'asks for a real' });
    await expect(requests).toContainText(/Civil Emergency.*2 more:.*Civil Danger.*Radiological/s);
    const last = page.getByRole('button', { name: 'Read and decide' }).nth(1);
    await expect(last).not.toBeInViewport({ ratio: 1 });
    await page.getByRole('button', { name: 'Show all 3 notices' }).tap();
    await expect(last).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);

    await page.setViewportSize(UPRIGHT);
    await expect(page.getByRole('banner').getByText('GEMA', { exact: true })).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
});
