import { AGENCIES, MESSAGE } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { button, picture } from './support/look';
import { goToStep, PHONE } from './support/phone';
import { compose, expectAccessible, messageBox, playPractice, sitDown } from './support/steps';

test('a draft follows its author, a conflict keeps both versions, and a sent one leaves every device', async ({
  page: desk,
  otherDesk,
  studio,
}) => {
  const author = await studio.join(AGENCIES.athens, { mode: 'practice' });
  await sitDown(desk, author);
  await compose(desk, { counties: ['Athens'] });
  const phone = await otherDesk(PHONE);
  await sitDown(phone, await studio.signInAgain(author, 'practice'));
  await expect(phone.getByRole('region', { name: 'Where', includeHidden: true })).toContainText('1 county Athens');
  await goToStep(phone, 'Words');
  await expect(messageBox(phone)).toHaveValue(MESSAGE);

  await messageBox(phone).clear();
  await messageBox(phone).pressSequentially('Typed while it is being saved.', { delay: 100 });
  await expect(messageBox(desk)).toHaveValue('Typed while it is being saved.');

  await phone.route('**/api/drafts?*', (route) => route.abort());
  await messageBox(phone).fill('From the scene.');
  const saved = desk.waitForResponse((answer) => answer.request().postData()?.includes('"drafts"') === true);
  await messageBox(desk).fill('From the office.');
  await saved;
  await phone.unrouteAll();
  await expect(phone.getByText('This draft was also changed on another device.')).toBeVisible();
  await expect(messageBox(phone)).toHaveValue('From the scene.');
  await expect(desk.getByText('You have another draft, from another device.')).toBeVisible();
  await expect(messageBox(desk)).toHaveValue('From the office.');
  await picture(phone, 'conflict on the phone');
  await picture(desk, 'conflict at the desk');
  await expectAccessible(phone);

  await button(phone, 'Open the other version').tap();
  await expect(messageBox(phone)).toHaveValue('From the office.');
  await goToStep(phone, 'Review');
  await playPractice(phone);
  await expect(desk.getByText('Your draft was sent from another device.')).toBeVisible();
  await expect(messageBox(desk)).toHaveValue('');
  await button(desk, 'Earlier draft').click();
  await expect(messageBox(desk)).toHaveValue('From the scene.');
});
