import type { Locator } from '@playwright/test';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from '../support/fixtures';
import { goToStep, PHONE } from '../support/phone';
import { DEVICES } from '../support/pulse';
import { chooseDevices, reachPart, transmission, WHOLE_ALERT } from '../support/sound';
import { compose, review, sitDown, transmitButton } from '../support/steps';

const INVENTED =
  'Athens County Emergency Management reports a chlorine leak at the rail yard in Nelsonville. The gas can harm your lungs. ' +
  'Stay indoors and shut your windows until further notice.';

/** No picture has the mode's banner: in the studio, it could be taken for the real one above it. */
async function save(part: Locator, name: string, height?: number) {
  const box = (await part.boundingBox())!;
  const clip = { ...box, height: height ?? box.height };
  await part
    .page()
    .screenshot({ path: `docs/operator/pictures/${name}.webp`, quality: 85, clip, animations: 'disabled' });
}

// The guide's column is narrow, so a small window keeps the words in a picture readable.
test.use({ viewport: { width: 1100, height: 720 }, timezoneId: 'America/New_York' });

test('an alert, from a blank page to its outcome', async ({ page, studio }) => {
  const main = page.getByRole('main');
  await sitDown(page, await studio.join(AGENCIES.athens, { name: 'Duty Officer' }));
  await chooseDevices(page, { returnInput: DEVICES.loopBack });
  await compose(page, { counties: ['Athens'], message: INVENTED });
  await expect(page.getByText('You may send this.')).toBeVisible();
  await expect(page.getByText('Measuring…')).toBeHidden();
  await save(main, 'compose');

  await review(page);
  await page.getByLabel('Type CEM to confirm').fill('CEM');
  await expect(transmitButton(page)).toBeEnabled();
  await save(main, 'review');

  await transmitButton(page).click();
  await reachPart(page, 'Attention');
  await save(transmission(page), 'on-air');

  await expect(main).toContainText('Heard back', WHOLE_ALERT);
  await save(main, 'sent', 165);
});

test.describe('on a phone', () => {
  // The position is in Nelsonville.
  test.use({
    ...PHONE,
    permissions: ['geolocation', 'microphone'],
    geolocation: { latitude: 39.4587, longitude: -82.2318 },
  });

  test('the first step', async ({ page, studio }) => {
    await sitDown(page, await studio.join(AGENCIES.athens, { name: 'Duty Officer' }));
    // With a way to the air, no warning stands over the map.
    await chooseDevices(page);
    await goToStep(page, 'Where');
    await page.getByRole('button', { name: 'Use my location' }).tap();
    await expect(page.getByRole('region', { name: 'Where' })).toContainText(/1 county\s+Athens/);
    // The steps lie below the main part, so the picture runs to the foot of the screen.
    await save(page.getByRole('main'), 'phone', PHONE.viewport.height);
  });
});
