import { amplitudeAt } from '@shared/same/testing/spectrum';
import { expect, test } from './support/fixtures';
import { DEVICES } from './support/pulse';
import { PULSE_RATE_HZ } from './support/pulse-recording';
import { chainStatus, chooseDevices, EOMS, reviewWeeklyTest, STATE_AGENCY, transmission } from './support/sound';
import { transmitUntil } from './support/sound';
import { expectAccessible, sitDown } from './support/steps';

test('the line check reads its sweep on the return input, and on no other', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(STATE_AGENCY), '/settings/sound');
  await expect(chainStatus(page)).toHaveText('Encoder not chosen');
  await chooseDevices(page, { returnInput: DEVICES.loopBack });
  await page.getByLabel('Encoder level').fill('-12');
  const encoder = await pulse.record('encoder');
  await page.getByRole('button', { name: 'Check the line' }).click();
  await expect(page.getByText('The line is good. The sweep came back at −12 dBFS')).toBeVisible();
  expect((await encoder.stop()).decoded()).toEqual([]);
  await expectAccessible(page);

  await page.getByLabel('Return input').selectOption({ label: DEVICES.microphone });
  await expect(chainStatus(page)).toContainText('Return: Microphone');
  await page.getByRole('button', { name: 'Check the line' }).click();
  await expect(page.getByRole('alert')).toContainText('The sweep did not come back');
});

test('a calibration tone is guarded, and plays alone on the chosen channel', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(STATE_AGENCY), '/settings/sound');
  await chooseDevices(page);
  await page.getByLabel('Channels').selectOption('Right only');
  const tone = page.getByRole('button', { name: '853 Hz' });
  await expect(tone).toBeDisabled();
  await page.getByLabel('off the air').check();
  await tone.click();
  await expect(page.getByRole('meter', { name: 'Level to the encoder' })).toHaveAttribute('aria-valuetext', '−12 dBFS');

  // The meter is ahead of the sink by the length of the buffers.
  await page.waitForTimeout(1000);
  const encoder = await (await pulse.record('encoder')).stop();
  const [wanted, other] = [853, 960].map((hz) => amplitudeAt(encoder.samples('right'), hz, PULSE_RATE_HZ));
  expect(wanted).toBeCloseTo(10 ** (-6 / 20) / 2, 2);
  expect(other).toBeLessThan(wanted / 1000);
  expect(encoder.peak('left')).toBe(0);

  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('meter', { name: 'Level to the encoder' })).toHaveAttribute('aria-valuetext', 'Silent');
  expect((await (await pulse.record('encoder')).stop()).peak()).toBe(0);
});

test('the lead-in is silent, and an abort within it sends EOM but no header', async ({ page, studio, pulse }) => {
  await reviewWeeklyTest(page, studio);
  await page.goto('/settings/sound');
  await page.getByLabel('Lead-in silence').selectOption('5 s');
  await page.getByLabel('Channels').selectOption('Left only');
  await page.goto('/review');
  const encoder = await pulse.record('encoder');
  await transmitUntil(page, 'Starting');
  await page.waitForTimeout(2000);
  expect(encoder.peak()).toBe(0);
  await page.getByRole('button', { name: 'Abort' }).click();
  await expect(transmission(page)).toContainText('Aborted, EOM sent');
  expect((await encoder.stop()).decoded('left')).toEqual(EOMS);
  expect(encoder.peak('right')).toBe(0);
});

test('until the microphone is allowed, Sound settings says why it lists no device', async ({
  page,
  context,
  studio,
}) => {
  await context.clearPermissions();
  await context.grantPermissions([]);
  await sitDown(page, await studio.join(STATE_AGENCY), '/settings/sound');
  await page.getByRole('button', { name: 'Show sound devices' }).click();
  await expect(page.getByRole('alert')).toContainText('The browser did not allow the microphone');
  await expect(page.getByLabel('Encoder output').getByRole('option')).toHaveText(['None']);

  await context.grantPermissions(['microphone']);
  await page.getByLabel('Encoder output').selectOption({ label: DEVICES.encoder });
  await expect(chainStatus(page)).toContainText('Encoder: Encoder');
});
