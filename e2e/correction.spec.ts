import { setFeed, setFeedOnly } from '@shared/api/cap';
import { AGENCIES } from '@server/testing/client';
import { sendAlone } from './support/agencies';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, reachPart, transmission, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, review, sitDown, transmit } from './support/steps';

test('a false alert is aborted, and its correction is decoded from the encoder @story', async ({
  page,
  otherDesk,
  studio,
  pulse,
}) => {
  await sitDown(page, await studio.join(AGENCIES.gema));
  const county = await otherDesk();
  await sitDown(county, await studio.join(AGENCIES.fulton), '/in-force');
  await expect(county.getByText('No alert is in force.')).toBeVisible();
  await chooseDevices(page);
  await compose(page, { event: 'CDW', counties: ['Fulton'], message: 'An attack is under way.' });
  await review(page);
  await sendAlone(page);
  await transmit(page, 'CDW');
  await reachPart(page, 'Attention');
  await transmission(page).getByRole('button', { name: 'Abort' }).click();
  await expect(county.getByText('Aborted: part may have aired')).toBeVisible();
  await expect(transmission(page)).toContainText('Aborted, EOM sent');

  const encoder = await pulse.record('encoder');
  await goTo(page, 'In force');
  await page.getByRole('button', { name: 'Correct a false alert' }).click();
  await expect(page.getByRole('blockquote')).toContainText('The Civil Danger Warning for Fulton County');
  await expect(page.getByText('there is no such emergency at all')).toBeInViewport();
  await expect(page.getByText('will read this as a new warning')).toBeInViewport();
  await expect(page.getByRole('region', { name: 'Second person' })).toBeHidden();
  await transmit(page, 'CDW');
  await expect(transmission(page)).toContainText('Correction of the Civil Danger Warning');
  await expect(page.getByRole('link', { name: 'FCCOPS@fcc.gov' })).toBeVisible();
  await expectAccessible(page);

  await expect(county.getByText('False, and corrected')).toBeVisible(WHOLE_ALERT);
  await encoder.stop();
  expect(encoder.decoded()).toEqual([expect.stringMatching(/^ZCZC-CIV-CDW-013121\+0015-\d{7}-GEMA {4}-$/), ...EOMS]);
  await expectAccessible(county);
});

test('a follow-up goes by what is in force, and another code makes it a new alert', async ({ page, studio }) => {
  const gema = await studio.join(AGENCIES.gema);
  await gema.call(setFeed, { body: { on: true, address: studio.address } });
  await gema.call(setFeedOnly, { body: { feedOnly: true } });
  await gema.release(gema.draft({ event: 'NUW', locations: ['013033', '013001'], message: 'Go inside.' }), {
    aloneReason: 'Nobody else is here',
  });
  await sitDown(page, gema, '/in-force');
  const card = (name) => page.getByRole('region', { name, exact: true });
  const nuclear = card('Nuclear Power Plant Warning');

  await nuclear.getByRole('button', { name: 'Correct a false alert' }).click();
  await expect(page.getByRole('heading', { name: 'Review this real correction' })).toBeVisible();
  const other = await gema.release(gema.draft({ locations: ['013001'], message: 'Boil your water.' }));
  expect(other.body).toHaveProperty('id');
  await expect(page.getByText('Another alert is in force here: Civil Emergency Message')).toBeVisible();
  await page.getByRole('button', { name: 'Use the ready words' }).click();
  await expect(page.getByRole('blockquote')).toContainText('Civil Emergency Message for Appling County');
  await expect(page.getByLabel('Type NUW to confirm')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Second person' })).toBeHidden();

  await goTo(page, 'Compose');
  await expect(page.getByRole('list', { name: 'Already in force' })).toContainText('Nuclear Power Plant Warning');
  await compose(page, { event: 'CEM', message: 'Roads are closed by ice.' });
  await expect(page.getByText('This is now a new alert.')).toBeInViewport();
  await review(page);
  await transmit(page);
  await goTo(page, 'In force');
  await expect(nuclear.getByText('In force', { exact: true })).toBeVisible();

  await nuclear.getByRole('button', { name: 'All clear' }).click();
  await page.getByRole('checkbox', { name: /^Appling / }).uncheck();
  await page.getByRole('button', { name: 'Use the ready words' }).click();
  await review(page);
  await sendAlone(page);
  await transmit(page, 'NUW');
  await goTo(page, 'In force');
  await expect(nuclear).toContainText('Ended by an all clear: Burke County');
  await expectAccessible(page);
  await nuclear.getByRole('button', { name: 'Repeat' }).click();
  await expect(page.getByText(/^People in/)).toContainText('People in Appling County will hear');
});
