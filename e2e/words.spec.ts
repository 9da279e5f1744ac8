import { writeFileSync } from 'node:fs';
import { writeWav } from '@shared/audio/wav';
import { runFlite } from '@server/speech/testing/flite';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chooseDevices } from './support/sound';
import { compose, expectAccessible, messageBox, review, sitDown } from './support/steps';

const press = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' }).click();

test('wrong words are mended in a click, and so are the voice’s guesses @story', async ({ page, studio, pulse }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await chooseDevices(page);
  const message = 'A riot in Macon. Avoid Tobesofkee Road, Echeconnee Creek and 3/4 Street until May 27, 2025.';
  await compose(page, { counties: ['Macon'], message });
  const guesses = page.getByRole('group', { name: 'Guesses' });
  await expect(guesses.getByRole('button')).toHaveText(['Tobesofkee', 'Echeconnee', '3/4']);
  await press(page, 'Choose Bibb County, not Macon County');
  await expect(page.getByRole('checkbox', { name: /^Bibb / })).toBeChecked();

  const speakers = await pulse.record('speakers');
  await press(guesses, 'Hear 3/4');
  await expect.poll(() => speakers.peak()).toBeGreaterThan(0.01);
  await speakers.stop();
  await expectAccessible(page);
  await press(guesses, 'For this alert');
  await press(guesses, 'Hear Tobesofkee');
  await guesses.getByLabel('Say “Tobesofkee” as').fill('toe-buh-SOFF-key');
  await press(guesses, 'For the agency');
  await expect(guesses.getByRole('button')).toHaveText(['Echeconnee', '“3/4” as “March fourth”']);

  await review(page);
  await expect(page.getByText('The voice is unsure of “Echeconnee”.')).toBeVisible();
  await press(page, /^Say \d/);
  await expect(page.getByRole('blockquote')).toContainText(/until \d+(:\d\d)? [AP]M \w+day\.$/);
  await page.getByLabel('Type CEM to confirm').fill('CEM');
  await expect(page.getByRole('button', { name: /^Transmit/ })).toBeEnabled();
  await expect(page.getByText('Going on accepts')).toBeHidden();
});

test('an agency mends its town names, a template’s end follows the period, and Spanish is heard', async ({
  page,
  studio,
}) => {
  await sitDown(page, await studio.join(AGENCIES.athens), '/settings/pronunciations');
  const names = page.getByRole('list', { name: 'Names' });
  await press(names, 'Mend Chauncey');
  await names.getByLabel('Sounds like').fill('CHAN-see');
  await press(names, 'Save');
  await expect(names.getByRole('listitem').filter({ hasText: 'Chauncey' })).toContainText('CHAN-see');

  await page.goto('/compose');
  await press(page, 'Templates');
  await press(page, /^Civil Emergency/);
  const time = page.getByLabel('Time', { exact: true });
  const first = await time.inputValue();
  expect(first).toMatch(/[AP]M/);
  await page.getByLabel('How long?').selectOption('360');
  await expect(time).not.toHaveValue(first);
  expect(await messageBox(page).inputValue()).toContain(`until ${await time.inputValue()}.`);
  await time.fill('further notice');
  await page.getByLabel('How long?').selectOption('60');
  await expect(messageBox(page)).toHaveValue(/until further notice\.$/);

  await compose(page, { counties: ['Athens'], message: 'Stay inside.' });
  await page.getByText('Spanish text').click();
  await page.getByLabel('Message in Spanish').fill('Quédese adentro.');
  const spanish = page.getByRole('group', { name: 'Spanish audio' });
  await expect(spanish).toContainText('Not spoken');
  const path = test.info().outputPath('spanish.wav');
  writeFileSync(path, writeWav(runFlite('Quedese adentro, por favor.').audio));
  await spanish.locator('input[type=file]').setInputFiles(path);
  await expect(spanish).toContainText(/Your recording 0:0\d, after the English/);
  await review(page);
  await expect(page.getByText('The Spanish follows the English')).toBeVisible();
});
