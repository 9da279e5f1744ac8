import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { UPRIGHT } from './support/look';
import { pointInCounty } from './support/map';
import { chooseDevices, EOMS, loggedAlert, WHOLE_ALERT } from './support/sound';
import { sitDown } from './support/steps';

test.use({ viewport: UPRIGHT, hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function tapCounty(page, fips) {
  const { x, y } = await pointInCounty(page, fips);
  await page.touchscreen.tap(x, y);
}

test('an alert goes to air by touch alone, with each of the map’s tools', async ({ page, studio, pulse }) => {
  const [where, signal] = ['Where', 'Signal'].map((name) => page.getByRole('region', { name }));
  const useTool = (name) => page.getByRole('radio', { name }).tap();
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk);
  await chooseDevices(page);

  await tapCounty(page, '39105');
  await expect(signal).toContainText('039105');
  await button(page, 'Clear').tap();

  await useTool('Polygon');
  for (const fips of ['39105', '39009', '39167']) await tapCounty(page, fips);
  await button(page, 'Add polygon').tap();
  await expect(where).toContainText('3 counties and 1 shape');
  await button(page, 'Clear').tap();

  await useTool('Circle');
  await expect(where, 'what the polygon did is not told of the circle').not.toContainText('Chose');
  await tapCounty(page, '39053');
  await page.getByLabel('Radius in miles').fill('1');
  await button(page, 'Add circle').tap();
  await expect(where).toContainText('1 county and 1 shape');

  await useTool('Ninths');
  await tapCounty(page, '39009');
  await page.locator('[data-ninth="5"]').tap();
  await expect(signal).toContainText('039053-539009');

  await expect(button(page, 'Review')).toBeInViewport({ ratio: 1 });
  await button(page, 'Review').tap();
  const reason = page.getByText('Cannot be sent:').last();
  await expect(reason).toBeInViewport({ ratio: 1 });
  expect((await reason.boundingBox()).y).toBeLessThan((await button(page, 'Review').boundingBox()).y - 30);

  await page.getByLabel('What is happening?').selectOption('CEM');
  await page.getByLabel('Message', { exact: true }).tap();
  await page.keyboard.insertText('Stay indoors.');
  await button(page, 'Review').tap();
  await page.getByLabel('Type CEM to confirm').tap();
  await page.keyboard.insertText('cem');
  const encoder = await pulse.record('encoder');
  await button(page, 'Transmit Civil Emergency Message').tap();
  await expect(button(page, 'Abort')).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Abort')).toBeHidden(WHOLE_ALERT);
  await encoder.stop();
  const [header] = (await loggedAlert(desk)).headers;
  expect(header).toMatch(/^ZCZC-CIV-CEM-039053-539009\+0100-/);
  expect(encoder.decoded()).toEqual([header, ...EOMS]);
});

test('the county that is being divided stays in view when the tablet is turned', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  await page.getByRole('radio', { name: 'Ninths' }).tap();
  await tapCounty(page, '39167');
  await expect(page.locator('[data-ninth="5"]')).toBeVisible();
  await page.setViewportSize({ width: UPRIGHT.height, height: UPRIGHT.width });
  await expect(async () => {
    const map = await page.getByRole('group', { name: 'Map of Ohio' }).boundingBox();
    const county = await page.locator('[data-county="39167"]').first().boundingBox();
    expect(map.width).toBeLessThan(400);
    expect(county.x).toBeGreaterThan(map.x);
    expect(county.x + county.width).toBeLessThan(map.x + map.width);
  }).toPass({ timeout: 5000 });
});
