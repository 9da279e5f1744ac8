import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chainStatus, chooseDevices, EOMS, expectLogged, expectSameAsRender, loggedAlert } from './support/sound';
import { reachPart, STATE_AGENCY, transmission, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, playPractice, review, sitDown, transmit } from './support/steps';

const SHORT_CEM = { counties: ['Athens'], message: 'Stay indoors.' };

async function composeCem(page, studio) {
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk);
  await chooseDevices(page);
  await compose(page, SHORT_CEM);
  return desk;
}

test('the encoder alone carries the very samples that render writes @story', async ({ page, studio, pulse }) => {
  const desk = await composeCem(page, studio);
  await review(page);
  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await transmit(page);
  await reachPart(page, 'Attention signal');
  await expect(transmission(page).getByRole('timer')).toHaveText(/^0:\d\d left$/);
  await expect(transmission(page)).toContainText('Played, no return input', WHOLE_ALERT);

  const alert = await loggedAlert(desk);
  expect((await encoder.stop()).decoded()).toEqual([...alert.headers, ...EOMS]);
  await expectSameAsRender(encoder, alert);
  expect((await speakers.stop()).peak()).toBe(0);
  await expectLogged(desk, { status: 'sent', proof: { kind: 'no-return-input' }, underruns: 0 });
});

test('Abort cuts the attention signal and ends in EOM @story', async ({ page, studio, pulse }) => {
  const desk = await composeCem(page, studio);
  await review(page);
  const encoder = await pulse.record('encoder');
  await transmit(page);
  await reachPart(page, 'Header 2 of 3');
  await expectAccessible(page);
  await reachPart(page, 'Attention signal');
  await page.getByRole('button', { name: 'Abort' }).click();
  // The rest of the attention signal and the voice would take longer than this.
  await expect(transmission(page)).toContainText('Aborted, EOM sent', { timeout: 10_000 });

  expect((await encoder.stop()).decoded()).toEqual([...(await loggedAlert(desk)).headers, ...EOMS]);
  await expectLogged(desk, { status: 'aborted' });
});

test('Abort stays in reach while a dialog is open', async ({ page, studio }) => {
  const desk = await composeCem(page, studio);
  await review(page);
  await transmit(page);
  await goTo(page, 'Settings');
  await page.getByRole('link', { name: 'Agencies and people' }).click();
  await page.getByRole('button', { name: 'Add an agency' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Abort' }).click();
  await expectLogged(desk, { status: 'aborted' });
});

test('a preview follows one notice, and leaves the encoder silent', async ({ page, studio, pulse }) => {
  await composeCem(page, studio);
  const [encoder, voice] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await page.getByRole('button', { name: 'Voice only' }).click();
  await expect.poll(() => voice.peak()).toBeGreaterThan(0.01);
  await page.getByRole('button', { name: 'Stop' }).click();
  expect((await voice.stop()).decoded()).toEqual([]);

  const tones = await pulse.record('speakers');
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect(page.getByRole('dialog')).toContainText('47 CFR 11.45');
  expect(tones.peak()).toBe(0);
  await page.getByRole('button', { name: 'Play the preview' }).click();
  await expect.poll(() => tones.decoded()).toEqual([expect.stringMatching(/^ZCZC-CIV-CEM-039009\+/)]);
  await page.getByRole('button', { name: 'Stop' }).click();
  await tones.stop();

  const afterStop = await pulse.record('speakers');
  expect((await afterStop.stop()).peak()).toBe(0);
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  expect((await encoder.stop()).peak()).toBe(0);
});

test('with an encoder chosen, a preview refuses the system default', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(AGENCIES.athens), '/settings/sound');
  await page.getByLabel('Encoder output').selectOption({ label: 'Speakers' });
  await expect(page.getByLabel('Monitor output').getByRole('option', { name: 'Speakers' })).toBeDisabled();
  await page.goto('/compose');
  await compose(page, SHORT_CEM);
  const speakers = await pulse.record('speakers');
  await page.getByRole('button', { name: 'Preview' }).click();
  await expect(page.getByRole('dialog')).toContainText('Choose a monitor output other than the encoder');
  expect((await speakers.stop()).peak()).toBe(0);
});

test('Practice plays DMO on the monitor, and leaves the encoder silent', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(STATE_AGENCY, { mode: 'practice' }));
  await chooseDevices(page);
  await expect(chainStatus(page)).toHaveText('Monitor: Speakers');
  await compose(page, { event: 'RWT', counties: ['Juneau'], message: '' });
  await review(page);
  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await playPractice(page);
  await expect(transmission(page)).toContainText('Practice played', WHOLE_ALERT);

  await page.goto('/settings/sound');
  await expect(page.getByLabel('off the air')).toBeDisabled();
  expect((await speakers.stop()).decoded()).toEqual([expect.stringMatching(/^ZCZC-CIV-DMO-/), ...EOMS]);
  expect((await encoder.stop()).peak()).toBe(0);
});

test('Practice plays on the default output before any device has been allowed', async ({
  page,
  context,
  studio,
  pulse,
}) => {
  await context.clearPermissions();
  await context.grantPermissions([]);
  await sitDown(page, await studio.join(STATE_AGENCY, { mode: 'practice' }));
  await compose(page, { event: 'RWT', counties: ['Juneau'], message: '' });
  await page.goto('/review');
  const speakers = await pulse.record('speakers');
  await playPractice(page);
  await expect.poll(() => speakers.decoded()).toContainEqual(expect.stringMatching(/^ZCZC-CIV-DMO-/));
});

test('a browser that cannot choose an output says so before anyone composes', async ({ page, studio }) => {
  await page.addInitScript(() => delete AudioContext.prototype.setSinkId);
  await sitDown(page, await studio.join(AGENCIES.athens, { mode: null }));
  await expect(page.getByRole('heading', { name: 'What are you here to do?' })).toBeVisible();
  await expect(page.getByText('This browser cannot choose a sound output')).toBeVisible();
});
