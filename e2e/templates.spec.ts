import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chooseDevices, loggedAlert, STATE_AGENCY, transmission } from './support/sound';
import { compose, expectAccessible, messageBox, sitDown } from './support/steps';

const WORDING = 'The sheriff warns of a chemical spill near [PLACE]. Stay indoors now.';

const button = (page, name) => page.getByRole('button', { name });

/** Counts in the page what a person does: each click, and each field that she types in. */
async function countActions(page) {
  await page.evaluate(() => {
    window.actions = new Set();
    addEventListener('click', (event) => window.actions.add(event), true);
    addEventListener('input', (event) => window.actions.add(event.target), true);
  });
  return () => page.evaluate(() => window.actions.size);
}

test('from a saved template with one blank, an alert is on air in six actions @story', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk);
  await chooseDevices(page);
  await compose(page, { event: 'HMW', counties: ['Athens', 'Meigs'], message: WORDING.replace(']', '') });

  await button(page, 'Templates').click();
  await page.getByText('Save this draft as a template').click();
  await page.getByLabel('Template name').fill('Rail yard');
  await button(page, 'Save template').click();
  await expect(page.getByRole('alert')).toContainText(/^Message: .*brackets/);
  await expect(page.getByLabel('Template name')).toHaveValue('Rail yard');
  await expectAccessible(page);
  await button(page, 'Close').click();

  await messageBox(page).fill(WORDING);
  await button(page, 'Templates').click();
  await page.getByText('Save this draft as a template').click();
  await page.getByLabel('Template name').fill('Rail yard');
  await button(page, 'Save template').click();
  await expect(page.getByText('Saved “Rail yard”.')).toBeVisible();
  await button(page, 'Close').click();
  await button(page, 'New').click();

  const actions = await countActions(page);
  await button(page, 'Templates').click();
  await button(page, /^Rail yard/).click();
  await expect(page.getByLabel('Place', { exact: true })).toBeFocused();
  await page.keyboard.type('Depot Street');
  await button(page, /^Review$/).click();
  await page.getByLabel('Type HMW to confirm').fill('HMW');
  await button(page, /^Transmit/).click();
  await expect(transmission(page)).toContainText('ON AIR');
  expect(await actions()).toBe(6);

  const alert = await loggedAlert(desk);
  expect(alert.headers).toEqual([expect.stringMatching(/^ZCZC-CIV-HMW-039009-039105\+0100-/)]);
  expect(alert.draft.message).toBe(WORDING.replace('[PLACE]', 'Depot Street'));
});

test('a CAE’s form blocks review until every field is filled, and advice never does', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gbi));
  await chooseDevices(page);
  await button(page, 'Templates').click();
  await button(page, /^Child Abduction/).click();
  await compose(page, { event: 'CAE', counties: ['Bibb'], message: '' });
  const form = page.getByRole('group', { name: 'Fill in' });
  await expect(form.getByLabel('Source')).toHaveValue('GBI');
  const answers = {
    Child: 'Tess Example, 7',
    Place: 'Bibb County',
    Time: '3 PM',
    Suspect: 'a tall man',
  };
  for (const [label, answer] of Object.entries(answers)) await form.getByLabel(label, { exact: true }).fill(answer);
  await button(page, 'The vehicle is unknown').click();
  await expect(messageBox(page)).toHaveValue(/^This is a Levi’s Call\..*The vehicle is unknown\./);
  await expect(messageBox(page)).toBeInViewport({ ratio: 0.95 });
  expect((await form.getByLabel('Child').boundingBox()).width).toBeGreaterThan(550);

  await button(page, /^Review$/).click();
  await expect(page.getByText('Fill in [CONTACT NUMBER]')).toBeVisible();
  await expectAccessible(page);

  await page.reload();
  await form.getByLabel('Contact number').pressSequentially('404-555-0142');
  await expect(messageBox(page)).toHaveValue(/Tess Example, 7.*Call 911 or 404-555-0142 now\.$/);
  await expect(page.getByRole('note')).toContainText('Spell out GBI.');
  await button(page, /^Review$/).click();
  await expect(page).toHaveURL('/review');
});

test('a template’s end time names its zone while the area keeps more than one', async ({ page, studio }) => {
  await sitDown(page, await studio.join(STATE_AGENCY));
  await button(page, 'Templates').click();
  await button(page, /^Civil Emergency/).click();
  await expect(messageBox(page)).toHaveValue(/until [\d:]+ [AP]M \w+day\.$/);
  const aleutians = page.getByRole('checkbox', { name: /^Aleutians West / });
  await aleutians.check();
  await expect(messageBox(page)).toHaveValue(/until [\d:]+ [AP]M AK[SD]T \w+day\.$/);
  await aleutians.uncheck();
  await expect(messageBox(page)).toHaveValue(/until [\d:]+ [AP]M \w+day\.$/);
});
