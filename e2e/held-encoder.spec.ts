import { expect, test } from './support/fixtures';
import { holdEncoder } from './support/hold-encoder';
import { DEVICES } from './support/pulse';
import { chainStatus, expectLogged, pressTransmit, reviewWeeklyTest } from './support/sound';
import { transmission, WHOLE_ALERT } from './support/sound';

// Chromium remembers which devices it has opened, and the first test needs one that it has not. This gets a new browser.
test.use({ launchOptions: [({ launchOptions }, use) => use(launchOptions), { scope: 'worker' }] });

test('an encoder that another program holds is named beforehand, and the log does not say Played', async ({
  page,
  studio,
  pulse,
}) => {
  const letGo = await holdEncoder(pulse);
  try {
    // The first trial of each load is spoiled, as on a busy computer.
    await page.addInitScript(() => {
      const { setSinkId } = AudioContext.prototype;
      AudioContext.prototype.setSinkId = () => {
        AudioContext.prototype.setSinkId = setSinkId;
        return Promise.reject(new Error('Spoiled'));
      };
    });
    const desk = await reviewWeeklyTest(page, studio);
    await expect(chainStatus(page)).toHaveText('Encoder does not open');
    await expect(page.getByRole('main').getByRole('alert')).toContainText('Encoder is listed but does not open');
    await pressTransmit(page);
    await expect(transmission(page).getByRole('alert')).toContainText('the sound device did not open', WHOLE_ALERT);
    await expectLogged(desk, { status: 'failed', eomOwed: false, reason: expect.stringContaining('does not open') });

    // A person can overrule the sign, until the device is chosen again.
    await page.goto('/settings/sound');
    await page.getByRole('button', { name: 'The encoder gets the tone' }).click();
    await expect(chainStatus(page)).toContainText('Encoder: Encoder');
    for (const label of ['None', DEVICES.encoder]) await page.getByLabel('Encoder output').selectOption({ label });
    await expect(chainStatus(page)).toHaveText('Encoder does not open');
  } finally {
    await letGo();
  }
  await expect(chainStatus(page)).toContainText('Encoder: Encoder');
});

test('an encoder that opened before and is held now is named too', async ({ page, studio, pulse }) => {
  // Chromium remembers by the buffer, so every trial draws the same one.
  await page.addInitScript(() => (Math.random = () => 0));
  const trialMade = page.waitForEvent('console', (message) => message.text() === 'Running');
  await page.addInitScript(() => {
    const { resume } = AudioContext.prototype;
    AudioContext.prototype.resume = function () {
      return resume.call(this).then(() => this.sinkId !== '' && console.log('Running'));
    };
  });
  await reviewWeeklyTest(page, studio);
  await trialMade;
  await expect(chainStatus(page)).toContainText('Encoder: Encoder');

  const letGo = await holdEncoder(pulse);
  try {
    await page.reload();
    await expect(chainStatus(page)).toHaveText('Encoder does not open');
  } finally {
    await letGo();
  }
  await expect(chainStatus(page)).toContainText('Encoder: Encoder');
});
