import { AGENCIES, MESSAGE, PASSWORD } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chooseDevices, loggedAlert } from './support/sound';
import { compose, expectAccessible, review, sitDown, transmit } from './support/steps';

const button = (page, name) => page.getByRole('button', { name });

test('an approval from another desk is voided by an edit, and is given again at this one @story', async ({
  page,
  otherDesk,
  studio,
}) => {
  const sender = await studio.join(AGENCIES.gema, { name: 'Test Sender' });
  const approver = await studio.join(AGENCIES.gema, { roles: ['approver'], name: 'Test Approver' });
  const second = await otherDesk();
  await sitDown(second, approver);
  await sitDown(page, sender);
  await chooseDevices(page);
  await compose(page, { event: 'CDW', counties: ['Fulton'], message: 'Stay indoors.' });
  await review(page);
  await page.getByLabel('Type CDW to confirm').fill('CDW');
  await expect(button(page, /^Transmit/)).toBeDisabled();
  await expect(button(page, /^Transmit/)).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  await button(page, 'Ask for approval').click();
  await button(second, 'Read and decide').click();
  await expect(second.getByRole('dialog')).toContainText('Stay indoors.');
  await expectAccessible(second);
  await button(second, 'Approve this alert').click();
  await expect(page.getByText('Approved by Test Approver.')).toBeVisible();
  await expect(second.getByRole('main'), 'the button that opened the dialog has gone').toBeFocused();
  await expect(button(page, /^Transmit/)).toBeEnabled();

  await page.getByRole('link', { name: 'Back to the draft' }).click();
  await page.getByRole('checkbox', { name: /^Cobb / }).check();
  await review(page);
  await expect(page.getByText('The earlier approval is void: the draft was edited.')).toBeVisible();
  await page.getByLabel('Type CDW to confirm').fill('CDW');
  await expect(button(page, /^Transmit/)).toBeDisabled();

  await button(page, 'Approve at this desk').click();
  await page.getByLabel('Approver’s user name').fill(sender.person.username);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Approve this alert').click();
  await expect(page.getByRole('alert')).toContainText('You cannot approve your own alert');
  await page.getByLabel('Approver’s user name').fill(approver.person.username);
  await button(page, 'Approve this alert').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await transmit(page, 'CDW');
  expect(await loggedAlert(sender)).toMatchObject({
    person: { name: 'Test Sender' },
    secondPerson: { kind: 'approved', by: { name: 'Test Approver' } },
    draft: { locations: expect.arrayContaining(['013121', '013067']) },
  });
});

test('the approver of a long message starts at its top', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  await compose(page, { event: 'CDW', counties: ['Fulton'], message: `${MESSAGE} `.repeat(16) });
  await review(page);
  await button(page, 'Approve at this desk').click();
  await expect(page.getByRole('dialog').getByText('Civil Danger Warning (CDW)')).toBeInViewport();
  await expect(page.getByLabel('Approver’s user name')).not.toBeInViewport();
});

test('an administrator chooses which alerts need a second person', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema), '/settings/second-person');
  await page.getByLabel('Civil Emergency Message').check();
  await button(page, 'Save').click();
  await expect(page.getByText('Saved.')).toBeVisible();
  await expectAccessible(page);
  await page.goto('/compose');
  await compose(page, { counties: ['Fulton'] });
  await review(page);
  await expect(page.getByText('Your agency needs one for every Civil Emergency Message.')).toBeVisible();
});
