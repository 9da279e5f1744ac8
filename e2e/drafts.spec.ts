import { readFile } from 'node:fs/promises';
import { signOut } from '@shared/api/session';
import { AGENCIES, MESSAGE, PASSWORD } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { compose, messageBox, openFile, review, sitDown } from './support/steps';

const header = (page) => page.getByRole('group', { name: 'Header' });

async function expectDraft(page) {
  await expect(messageBox(page)).toHaveValue(MESSAGE);
  await expect(header(page)).toContainText('CEM-');
  await expect(header(page)).toContainText('039009');
}

test.describe('a draft', () => {
  let athens;

  test.beforeEach(async ({ page, studio }) => {
    athens = await studio.join(AGENCIES.athens);
    await sitDown(page, athens);
    await expect(page.getByText('Next, choose what is happening')).toBeVisible();
    await expect(page.getByText('Cannot be sent')).toHaveCount(0);
    await compose(page, { counties: ['Athens'] });
  });

  test('survives a reload, and a sign-in that ends', async ({ page }) => {
    await page.reload();
    await expectDraft(page);

    await athens.call(signOut);
    await page.getByLabel('User name').fill(athens.person.username);
    await page.getByLabel('Password').fill(PASSWORD);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.getByRole('button', { name: /Send a real alert/ }).click();
    await expectDraft(page);
  });

  test('stays in its own mode', async ({ page }) => {
    await page.getByRole('link', { name: 'Change mode' }).click();
    await page.getByRole('button', { name: /Rehearse an alert/ }).click();
    await expect(messageBox(page)).toHaveValue('');
    await page.getByRole('link', { name: 'Change mode' }).click();
    await page.getByRole('button', { name: /Send a real alert/ }).click();
    await expectDraft(page);
  });

  test('is saved and opened again, also as Notepad would save it', async ({ page }) => {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    const saved = await readFile(await (await download).path(), 'utf8');
    await page.getByRole('button', { name: 'New', exact: true }).click();
    await expect(messageBox(page)).toHaveValue('');
    await openFile(page, Buffer.from(`\uFEFF${saved.replaceAll('\n', '\r\n')}`, 'utf16le'));
    await expectDraft(page);
  });

  test('is kept when a file is refused, and set aside when one is opened', async ({ page }) => {
    const file = (changes) => JSON.stringify(athens.draft({ message: 'From a file.', ...changes }));
    for (const [content, cause] of [
      ['{"plan": ', 'not valid JSON'],
      [' '.repeat(300_000), 'over the limit of 256 KB'],
      [file({ durationMinutes: 'an hour' }), 'durationMinutes'],
      [file({ mode: 'practice' }), 'never changes mode'],
    ]) {
      await openFile(page, content);
      await expect(page.getByRole('alert')).toContainText(cause);
      await expectDraft(page);
    }

    await openFile(page, file({ event: 'XYZ' }));
    await expect(page.getByText(/Cannot be sent:.*XYZ/)).toBeVisible();
    await openFile(page, file({ event: 'FRW' }));
    await expect(header(page)).toContainText('FRW-');
    await page.getByRole('button', { name: 'Earlier draft' }).click({ clickCount: 2 });
    await expectDraft(page);
  });
});

test('more than 31 counties are announced as two headers', async ({ page, studio }) => {
  const ncem = await studio.join(AGENCIES.ncem);
  await sitDown(page, ncem);
  const locations = Array.from({ length: 32 }, (_, index) => String(37001 + 2 * index));
  await openFile(page, JSON.stringify(ncem.draft({ locations })));
  await expect(header(page)).toContainText('32 places, in 2 headers');
  await review(page);
  await expect(page.getByText('2 headers, in turn')).toBeVisible();
});
