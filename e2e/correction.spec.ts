import { AGENCIES } from '@server/testing/client';
import { sendAlone } from './support/agencies';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, reachPart, transmission, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, review, sitDown, transmit } from './support/steps';

test('a false alert is aborted, and its correction is decoded from the encoder', async ({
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
  await expect(page.getByText('there is no emergency at all')).toBeInViewport();
  await expect(page.getByRole('region', { name: 'Second person' })).toBeHidden();
  await transmit(page, 'CDW');
  await expect(page.getByRole('link', { name: 'FCCOPS@fcc.gov' })).toBeVisible();
  await expectAccessible(page);

  await expect(county.getByText('False, and corrected')).toBeVisible(WHOLE_ALERT);
  await encoder.stop();
  expect(encoder.decoded()).toEqual([expect.stringMatching(/^ZCZC-CIV-CDW-013121\+0015-\d{7}-GEMA {4}-$/), ...EOMS]);
  await expectAccessible(county);
});
