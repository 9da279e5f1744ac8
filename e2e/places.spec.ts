import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { findPlace } from './support/map';
import { chooseDevices, transmission } from './support/sound';
import { expectAccessible, messageBox, sitDown } from './support/steps';

const where = (page) => page.getByRole('region', { name: 'Where' });
const signal = (page) => page.getByRole('region', { name: 'Signal' });
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function drag(page, handle, across, down) {
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}

test('a plume at a town found by search is on air in 14 actions or fewer @story', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await chooseDevices(page);
  const actions = [
    () => page.getByRole('searchbox').fill('Nelsonville'),
    () => page.keyboard.press('Enter'),
    async () => {
      await expect(where(page).locator('[data-town]', { hasText: 'Buchtel' })).toBeVisible();
      await page.getByRole('radio', { name: 'Plume' }).check();
    },
    () => page.getByLabel('Wind is blowing from the').selectOption('west'),
    async () => {
      await expect(where(page)).toContainText('toward the east');
      await expect(where(page)).toContainText('not a dispersion model');
      await expectAccessible(page);
      await button(page, 'Add plume').click();
    },
    () => page.getByLabel('What is happening?').selectOption('CEM'),
    () => messageBox(page).fill('Chlorine leak. Stay inside.'),
    () => button(page, 'Name these in the message').click(),
    () => button(page, 'Review').click(),
    async () => {
      await expect(page.getByText(/Towns inside: Nelsonville \([\d,]+\).*leaves out the countryside/)).toBeVisible();
      await expect(page.getByText('Chlorine leak. Stay inside. The area includes Nelsonville.')).toBeVisible();
      await expect(page.getByRole('button', { name: /^Transmit/ })).toBeInViewport({ ratio: 1 });
      const map = page.getByRole('group', { name: 'The area alerted' });
      await expect.poll(async () => (await map.boundingBox()).height).toBeGreaterThan(240);
      await page.getByLabel('Type CEM to confirm').fill('CEM');
    },
    () => page.getByRole('button', { name: /^Transmit/ }).click(),
  ];
  expect(actions.length).toBeLessThanOrEqual(14);
  for (const action of actions) await action();
  await expect(transmission(page)).toContainText(/on air/i);
  await expect(page.getByText(/^ZCZC-CIV-CEM-039009\+/).first()).toBeVisible();
});

test('Enter does not guess between a town and another county, even before the towns have come', async ({
  page,
  studio,
}) => {
  let letGo;
  const held = new Promise((resolve) => (letGo = resolve));
  await page.route('**/generated/places/*', (route) => held.then(() => route.continue()));
  await sitDown(page, await studio.join(AGENCIES.gema));
  await findPlace(page, 'Macon');
  const matches = page.getByRole('group', { name: 'Matches' }).getByRole('button');
  await expect(matches).toHaveText([/^Macon County/]);
  letGo();
  await expect(matches.nth(1)).toHaveText(/^Macon Town in Bibb County/);
  await page.keyboard.press('Enter');
  await expect(where(page)).toContainText('Pick the one that you mean');
  await expect(where(page)).toContainText('No county chosen yet');
  await expectAccessible(page);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(signal(page)).toContainText('013021');
  await page.getByRole('searchbox').evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'Macon, Warner Robins');
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(where(page)).toContainText('Nothing was chosen: not all of that is counties');

  await findPlace(page, '30339');
  await button(page, 'Add Fulton').click();
  await findPlace(page, `32° 04.8' N 81° 05.5' W`);
  await expect(where(page)).toContainText('4 counties Bibb, Cobb, Fulton, Chatham');
  await expect(where(page).locator('[data-town]', { hasText: 'Savannah' }).first()).toBeVisible();
  await expect(page.getByRole('img', { name: /^Scale: \d mi/ })).toBeVisible();
});

test('a shape is dragged and reshaped, each step is undone, and it must touch a chosen county', async ({
  page,
  studio,
}) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await page.getByRole('radio', { name: 'Circle' }).check();
  await page.getByLabel('Radius in miles').fill('2');
  await findPlace(page, 'Nelsonville');
  await expect(page.getByLabel('Center')).toHaveValue('39.4587, -82.2318');
  await page.getByLabel('Center').fill('39.23, -82.2');
  await page.getByLabel('Radius in miles').fill('1');
  await button(page, 'Add circle').dblclick();
  await expect(where(page)).toContainText('Chose Athens County');
  await expect(where(page)).toContainText('1 county and 1 shape Athens');

  await button(page, 'Fill the window').click();
  await expect(messageBox(page)).toBeHidden();
  await expect(page.getByRole('banner')).toContainText('LIVE');
  await button(page, 'Zoom out').click();
  await button(page, 'Zoom out').click();
  await drag(page, page.locator('[data-handle=shape]'), 0, 200);
  await expect(where(page)).toContainText('Chose Meigs County. Still chosen, though no shape is there now: Athens');
  await expect(page.getByLabel('Center')).toHaveValue('');
  await drag(page, page.locator('[data-handle=corner]'), -20, 0);
  await expect(where(page)).toContainText(/Circle, 0\.\d mi/);
  await page.keyboard.press('Control+z');
  await expect(where(page)).toContainText('Circle, 1 mi');
  await button(page, 'Undo').click();
  await expect(where(page)).toContainText('1 county and 1 shape Athens');
  await button(page, 'Redo').click();
  await page.keyboard.press('Escape');

  await button(page, 'Edit Circle, 1 mi').click();
  await page.getByLabel('Radius in miles').fill('0.5');
  await button(page, 'Change circle').click();
  await expect(where(page)).toContainText('2 counties and 1 shape');
  await page.getByRole('radio', { name: 'Counties' }).check();
  await page.getByRole('checkbox', { name: /^Meigs/ }).uncheck();
  await button(page, 'Review').click();
  await expect(page.getByText(/The circle at .* touches no chosen county/)).toBeVisible();

  await page.getByRole('checkbox', { name: /^Meigs/ }).check();
  await page.getByLabel('What is happening?').selectOption('CEM');
  await messageBox(page).fill('Chlorine leak. Stay inside.');
  await button(page, 'Review').click();
  await button(page, 'Show the shape close up').click();
  const closeScale = page.getByRole('img', { name: /^Scale: (0\.\d+ mi|[\d,]+ f)/ });
  await expect(closeScale).toBeVisible();
  await page.goBack();
  await expect(where(page)).toBeVisible();
  await expect(closeScale).toBeVisible();
});
