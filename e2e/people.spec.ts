import { TOTP } from 'otpauth';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { sitDown } from './support/steps';

async function signIn(page) {
  await page.getByLabel('User name').fill('agent');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

test('an administrator adds an agency and a person, requires an authenticator, and disables her @story', async ({
  page,
  studio,
  otherDesk,
}) => {
  await sitDown(page, await studio.join(AGENCIES.gema, { mode: null }), '/settings/people');
  const dialog = page.getByRole('dialog');
  await page.getByRole('button', { name: 'Add an agency' }).click();
  await dialog.getByLabel('Plan').selectOption('ga');
  await dialog.getByLabel('Kind of agency').selectOption('gbi');
  await dialog.getByLabel('Station id').fill('gbi');
  await dialog.getByRole('button', { name: 'Add agency' }).click();

  const gbi = page.getByRole('region', { name: 'Georgia Bureau of Investigation' });
  await expect(gbi).toContainText('Station id GBI');
  await gbi.getByRole('button', { name: 'Edit agency' }).click();
  await dialog.getByLabel(/must use an authenticator/).check();
  await dialog.getByRole('button', { name: 'Save' }).click();

  await gbi.getByRole('button', { name: 'Add a person' }).click();
  await dialog.getByLabel('Name', { exact: true }).fill('<b>Test Agent</b>');
  await dialog.getByLabel('User name').fill('agent');
  await dialog.getByLabel('First password').fill('too short');
  await dialog.getByLabel(/^Originator/).check();
  await dialog.getByRole('button', { name: 'Add person' }).click();
  await expect(dialog.getByText(/^Use 15 characters/)).toBeVisible();
  await dialog.getByLabel('First password').fill(PASSWORD);
  await dialog.getByRole('button', { name: 'Add person' }).click();
  await expect(gbi.getByRole('rowheader')).toHaveText('<b>Test Agent</b>');
  await expect(gbi.getByRole('status')).toContainText('<b>Test Agent</b> was added.');

  const desk = await otherDesk();
  await desk.goto('/');
  await signIn(desk);
  await desk.getByLabel('Your password').fill(PASSWORD);
  await desk.getByRole('button', { name: 'Set up an authenticator' }).click();
  const totp = new TOTP({ secret: await desk.locator('code').first().textContent() });
  await desk.getByLabel('Code from the app').fill(totp.generate());
  await desk.getByRole('button', { name: 'Turn on' }).click();
  await expect(desk.getByRole('button', { name: /Send a real alert/ })).toBeEnabled();

  await desk.getByRole('button', { name: 'Sign out' }).click();
  await signIn(desk);
  await desk.getByLabel('Code').fill(totp.generate({ timestamp: Date.now() + 30_000 }));
  await desk.getByRole('button', { name: 'Sign in' }).click();
  await expect(desk.getByRole('button', { name: /Send a real alert/ })).toBeEnabled();

  await gbi.getByRole('button', { name: /^Edit <b>/ }).click();
  await dialog.getByLabel(/^Disabled/).check();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(desk.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});
