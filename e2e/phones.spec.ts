import { setChannels } from '@shared/api/ipaws';
import { pair, read, SAMPLE } from '@shared/cap/testing/samples';
import { translate } from '@shared/cap/translate';
import { withoutStationId } from '@shared/same/header';
import { giveAccount } from '@server/delivery/ipaws/testing/account';
import { inbox } from '@server/requests/testing/desks';
import { AGENCIES } from '@server/testing/client';
import { CALL_BACK } from './support/agencies';
import { expect, test } from './support/fixtures';
import { picture } from './support/look';
import { drawPlume, findPlace } from './support/map';
import { chooseDevices, EOMS, loggedAlert, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, messageBox, openFile, review, sitDown, transmit } from './support/steps';

const main = (page) => page.getByRole('main');
const channel = (page, name) => page.getByRole('group', { name: 'Who gets it?' }).getByLabel(name);
const shortText = (page) => page.getByLabel('Short phone text');

async function confirm(page, name, event = 'CEM') {
  await page.getByLabel(`Type ${event} to confirm`).fill(event);
  await page.getByRole('button', { name, exact: true }).click();
  await page.waitForURL('**/alerts/*');
}

test('a Georgia county alerts phones in a plume and asks GEMA, with one confirmation @story', async ({
  page,
  studio,
  ipaws,
}) => {
  const desk = await studio.join(AGENCIES.fulton);
  const gema = await studio.join(AGENCIES.gema);
  await giveAccount(desk, ipaws);
  await sitDown(page, desk);
  await channel(page, 'Phones').check();
  await drawPlume(page, 'Fairburn');
  await page.getByRole('button', { name: 'Templates' }).click();
  await page.getByRole('button', { name: 'Civil Emergency Message (CEM)' }).click();
  const fields = page.getByRole('group', { name: 'Fill in' });
  await fields.getByLabel('Place').fill('Fairburn');
  await fields.getByLabel('Hazard and impact').fill('Chlorine gas can burn your lungs');
  await fields.getByLabel('What to do').fill('Go indoors now, shut all of your windows, and turn off every fan');
  await expect(main(page)).toContainText(/of 90 characters: \d+ too many/);
  await fields.getByLabel('What to do').fill('Go indoors now');
  await fields.getByLabel('Time').fill('further notice');
  const short = 'Fulton County EMA: Emergency in Fairburn. Go indoors now.';
  await expect(shortText(page)).toHaveValue(short);
  await expect(messageBox(page)).toHaveValue(/Chlorine gas can burn your lungs\. Go indoors now\./);
  await expectAccessible(page);

  await review(page);
  await expect(page.getByRole('group', { name: 'As phones show it' })).toContainText(short);
  await expect(main(page)).toContainText(/Phones get it in the [\d.]+ square miles drawn/);
  await page.getByLabel('Call-back number').fill(CALL_BACK);
  await picture(page, 'review for phones');
  await expectAccessible(page);
  await confirm(page, 'Send Civil Emergency Message and ask GEMA');
  await expect(main(page)).toContainText('Phones: accepted by IPAWS');
  await expect(main(page)).toContainText('Stations: requested of GEMA');
  expect(ipaws.posts).toMatchObject([
    { msgType: 'Alert', channels: ['CMAS'], xml: expect.stringContaining('<polygon>') },
  ]);
  expect(await inbox(gema)).toMatchObject([{ status: 'waiting', draft: { event: 'CEM' } }]);

  await page.getByRole('button', { name: 'Correct a false alert' }).click();
  await expect(main(page)).toContainText('If your request is still waiting, this withdraws it.');
  await confirm(page, 'Send the correction');
  await expect(main(page)).toContainText('Cancel for phones: accepted by IPAWS');
  await expect.poll(() => ipaws.posts.map(({ msgType }) => msgType).sort()).toEqual(['Alert', 'Alert', 'Cancel']);
  expect(await inbox(gema)).toMatchObject([{ status: 'withdrawn' }]);
  await page.goto('/log');
  await expect(main(page)).toContainText('False, and corrected');
});

test('an Ohio county plays to its encoder and posts the same header to IPAWS', async ({
  page,
  studio,
  pulse,
  ipaws,
}) => {
  const desk = await studio.join(AGENCIES.athens);
  await giveAccount(desk, ipaws);
  await sitDown(page, desk);
  await chooseDevices(page);
  await drawPlume(page, 'The Plains');
  await compose(page, { message: 'Stay indoors.' });
  await channel(page, 'Phones').check();
  await channel(page, 'Weather radio').check();
  await shortText(page).fill('Athens County EMA: gas leak. Stay indoors.');
  await review(page);
  await expect(main(page)).toContainText('goes to the encoder and to IPAWS for stations, phones');

  const encoder = await pulse.record('encoder');
  ipaws.next({ NWEM: 401 });
  await transmit(page);
  await expect(main(page)).toContainText('Phones: accepted by IPAWS');
  await expect(main(page)).toContainText('Weather radio: refused by IPAWS');
  await expect(main(page)).toContainText('Stations: Played, no return input', WHOLE_ALERT);
  await encoder.stop();
  const [header] = (await loggedAlert(desk)).headers;
  expect(encoder.decoded()).toEqual([header, ...EOMS]);
  // CAP carries no station id: whichever unit airs it supplies its own.
  expect(withoutStationId(translate(read(ipaws.posts[0].xml).alert).header)).toBe(withoutStationId(header));
});

test('with no account, an alert to every phone takes its own step, and is handed over', async ({
  page,
  studio,
  context,
}) => {
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk);
  await expect(page.getByLabel('What is happening?')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Who gets it?' })).toHaveCount(0);
  await desk.call(setChannels, { body: { phones: true, weatherRadio: false, stationsByIpaws: true } });
  await expect(channel(page, 'Phones')).toBeVisible();

  const short = 'Athens County EMA: boil tap water before you drink it.';
  const parameters = pair('parameter', 'CMAMtext', short) + pair('parameter', 'BLOCKCHANNEL', 'EAS');
  await openFile(
    page,
    SAMPLE.replace(/<circle>.*<\/circle>/, '').replace('<area>', `${parameters}<area>`),
    'alert.xml',
  );
  await expect(page.getByRole('dialog')).toContainText('It was for weather radio, which your agency has not turned on');
  await page.getByRole('button', { name: 'Start a draft from it' }).click();
  await expect(channel(page, 'Stations')).not.toBeChecked();
  await expect(shortText(page)).toHaveValue(short);

  // This workstation has no encoder, which must not hold up the phones.
  await channel(page, 'Stations').check();
  await review(page);
  await page.getByRole('button', { name: 'Leave stations out' }).click();
  await expect(main(page)).toContainText(/every phone in 2 whole counties, about [\d,]+ square miles/);
  const handOver = page.getByRole('button', { name: /^Hand over/ });
  await page.getByLabel('Type HMW to confirm').fill('HMW');
  await expect(handOver).toBeDisabled();
  await page.getByLabel(/^Alert every phone in/).check();
  await handOver.click();
  await expect(main(page)).toContainText('Phones: handed over');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy: Short phone text' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(short);
  await expectAccessible(page);
});

test('a drill with phones marks their text and shape, and posts nothing', async ({ page, studio, ipaws }) => {
  const desk = await studio.join(AGENCIES.athens, { mode: 'practice' });
  await giveAccount(desk, ipaws);
  await sitDown(page, desk, '/training/scenarios/georgia-phones-first');
  await page.getByRole('button', { name: 'Start the clock' }).click();
  await channel(page, 'Phones').check();
  await findPlace(page, 'Gray');
  await expect(page.getByText(/^Found /)).toBeVisible();
  await page.getByRole('radio', { name: 'Circle' }).check();
  await page.getByLabel(/^Radius/).fill('2');
  await page.getByRole('button', { name: 'Add circle' }).click();
  await compose(page, { message: 'Go indoors.' });
  await shortText(page).fill('Ammonia in Gray.');
  await review(page);
  await page.getByLabel('Call-back number').fill(CALL_BACK);
  await page.getByRole('button', { name: /^Send practice alert and ask/ }).click();
  await expect(main(page)).toContainText('Phones: practice, nothing posted');
  await page.getByRole('button', { name: 'Abort', exact: true }).click();
  await page.getByRole('button', { name: 'Abort the alert' }).click();
  await expect(main(page)).toContainText('An abort tells nobody.');

  await page.getByRole('link', { name: /debrief/i }).click();
  await expect(page.getByRole('row', { name: /^Shape ?: good/ })).toContainText('of the area in danger');
  await expect(page.getByRole('row', { name: /^Phone text ?: to work on/ })).toContainText('what to do');
  expect(ipaws.posts).toEqual([]);
});

test('a scenario keeps what was drawn and written for phones, whenever they are ticked', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.fulton, { mode: 'practice' }), '/training/write');
  const phones = page.getByLabel('Phones must be alerted');
  await drawPlume(page, 'Fairburn');
  await phones.check();
  await page.getByLabel('Model short phone text').fill('Gas in Fairburn.');
  await phones.uncheck();
  await phones.check();
  await page.reload();
  await expect(page.getByLabel('Model short phone text')).toHaveValue('Gas in Fairburn.');
  await expect(main(page)).toContainText('1 county and 1 shape');
});
