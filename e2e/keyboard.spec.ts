import { makeRequest } from '@shared/api/requests';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { CALL_BACK } from './support/agencies';
import { expect, test } from './support/fixtures';
import { DEVICES } from './support/pulse';
import { chooseDevices, EOMS, expectLogged, loggedAlert, transmission } from './support/sound';
import { sitDown } from './support/steps';
import { focusRingTest } from './support/tab-walk';

const MOST_TABS = 40;

/** Presses Tab until the control has the focus, which must then be plain to see. */
async function tabTo(control, key = 'Tab') {
  await expect(control).toBeEnabled();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) break;
    await control.page().keyboard.press(key);
  }
  await expect(control).toBeFocused();
  await expect(control).toBeInViewport();
  const ringed = await control.evaluate((element, hasRing) => hasRing(element), await focusRingTest(control.page()));
  expect(ringed, `a focus ring on ${control}`).toBe(true);
}

function byKeyboard(page) {
  return {
    button: (name) => page.getByRole('button', { name }),
    async type(label, text) {
      await tabTo(page.getByLabel(label, { exact: true }));
      await page.keyboard.type(text);
    },
    async press(control, key) {
      await tabTo(control, key);
      await page.keyboard.press('Enter');
    },
  };
}

test('an alert goes from sign-in to air by keyboard alone @story', async ({ page, studio, pulse }) => {
  const { keyboard } = page;
  const { button, type, press } = byKeyboard(page);

  const desk = await studio.join(AGENCIES.athens);
  await page.goto('/');
  await type('User name', desk.person.username);
  await type('Password', `${PASSWORD}\n`);
  await press(button(/^LIVE/));

  await press(page.getByRole('link', { name: 'Sound settings' }));
  await expect(page.getByLabel('Encoder output')).toContainText(DEVICES.encoder);
  await type('Encoder output', DEVICES.encoder);
  await press(page.getByRole('link', { name: 'Compose' }), 'Shift+Tab');

  await tabTo(page.getByRole('checkbox', { name: /^Athens / }));
  for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'Space']) await keyboard.press(key);
  await press(button('Templates'));
  await expect(page.getByRole('dialog')).toBeVisible();
  await keyboard.press('Escape');
  await expect(button('Templates')).toBeFocused();
  await type('What is happening?', 'Hazardous');
  await type('How long?', '2 h');
  await type('Message', 'Stay indoors.');
  await press(button(/^Review$/));

  const encoder = await pulse.record('encoder');
  await type('Type HMW to confirm', 'HMW');
  await expect(button(/^Transmit/)).toBeEnabled();
  await keyboard.press('Enter');
  await expect(button(/^Transmit/), 'Enter in the field sends nothing').toBeEnabled();
  await press(button(/^Transmit/));
  await expect(transmission(page)).toContainText('ON AIR');
  await page.waitForURL('/alerts/*');
  await tabTo(button('Abort'));

  await expectLogged(desk, { status: 'on-air' });
  await expect(button('Abort')).toBeHidden({ timeout: 60_000 });
  await encoder.stop();
  const [header] = (await loggedAlert(desk)).headers;
  expect(header).toMatch(/^ZCZC-CIV-HMW-039009-039105\+0200-/);
  expect(encoder.decoded()).toEqual([header, ...EOMS]);
});

test('one request is declined, and another is sent and corrected, by keyboard alone', async ({ page, studio }) => {
  const { button, type, press } = byKeyboard(page);
  const main = page.getByRole('main');
  await sitDown(page, await studio.join(AGENCIES.gema));
  await chooseDevices(page);
  const county = await studio.join(AGENCIES.fulton);
  async function openNewRequest() {
    await county.call(makeRequest, { body: { draft: county.draft(), phone: CALL_BACK } });
    await press(page.getByRole('link', { name: 'Open the request' }), 'Shift+Tab');
    await expect(main).toBeFocused();
  }
  async function transmit() {
    await type('Type CEM to confirm', 'CEM');
    await press(button(/^Transmit/));
    await expect(transmission(page)).toContainText('ON AIR');
    await page.waitForURL('/alerts/*');
  }

  await openNewRequest();
  await press(button('Decline'));
  await type('Reason', 'The leak is stopped\n');
  await expect(main).toContainText('Declined by');
  await expect(main).toBeFocused();

  await openNewRequest();
  await press(button('Take this request'));
  await press(button(/^Review$/));
  await transmit();
  await press(button('Abort'));
  await expect(transmission(page)).toContainText('Aborted, EOM sent');

  await press(page.getByRole('link', { name: 'In force' }));
  await press(button('Correct a false alert'));
  await transmit();
  await expect(main).toContainText('This corrects a false alert.');
  await tabTo(page.getByRole('link', { name: 'FCCOPS@fcc.gov' }));
});
