import { COGS, giveAccount } from '@server/delivery/ipaws/testing/account';
import { keyFor } from '@server/delivery/ipaws/testing/keys';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { expectAccessible, goTo, sitDown } from './support/steps';

const file = (name, text) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) });

test('an administrator sets IPAWS up, a refusal raises the alarm, and the lab gets its message', async ({
  page,
  studio,
  ipaws,
}) => {
  const press = (name) => page.getByRole('button', { name }).click();
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk, '/settings/ipaws');
  await expect(page.getByText('has never been connected to IPAWS')).toBeVisible();
  await page.getByLabel(/^Phones \(/).check();

  ipaws.profile = [['unheardOf', 'Y']];
  await press('Add the live account');
  await page.getByLabel('Address').fill(ipaws.address);
  await page.getByLabel('COG number').fill('200124');
  await page.getByLabel('COG name').fill('Athens County');
  await page.getByLabel('Key', { exact: true }).setInputFiles(file('key.pem', (await keyFor(COGS.live)).pem));
  await page.getByLabel('Authority to trust').setInputFiles(file('authority.pem', ipaws.authority));
  await press('Save and test');
  await expect(page.getByRole('alert')).toContainText('That key is for another COG');
  await expectAccessible(page);
  await page.getByLabel('COG number').fill(String(COGS.live));
  await press('Save and test');
  await expect(page.getByText('Enter that by hand')).toBeVisible();

  await press('Enter by hand');
  const stations = page.getByRole('dialog').getByRole('group', { name: 'Stations' });
  await stations.getByLabel('Event codes').fill('cem, evi');
  await press(/^Save$/);
  await expect(stations).toContainText('Fill this in too');
  await stations.getByLabel('SAME location codes').fill('39009');
  await press(/^Save$/);
  await expect(page.getByText('CEM EVI, in 039009')).toBeVisible();
  await expectAccessible(page);

  await giveAccount(desk, { ...ipaws, address: `${ipaws.address}-lab` }, { use: 'lab' });
  await goTo(page, 'Tests');
  const proficiency = page.getByRole('region', { name: 'IPAWS proficiency message' });
  await expect(proficiency).toContainText('Due');
  await press('Post to the lab, as for phones');
  await expect(proficiency).toContainText('Accepted by the lab');
  expect(ipaws.posts).toMatchObject([{ cog: COGS.lab, channels: ['CMAS'] }]);

  ipaws.next({ IPAWS: 214 });
  await desk.release(desk.draft({ message: 'Stay indoors.' }));
  const alarm = page.getByRole('banner').getByRole('alert').filter({ hasText: 'Stations: refused by IPAWS' });
  await expect(alarm).toContainText('The area is outside what this account may alert');
  await expectAccessible(page);
  await alarm.getByRole('link', { name: 'Open the alert' }).click();
  await expect(page.getByRole('button', { name: 'Save the raw answer' })).toBeVisible();
  await press('I have seen this');
  await expect(alarm).toHaveCount(0);
});
