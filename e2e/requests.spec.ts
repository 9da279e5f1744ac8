import { listLog } from '@shared/api/log';
import { actOnRequest, makeRequest } from '@shared/api/requests';
import { AGENCIES, MESSAGE } from '@server/testing/client';
import { CALL_BACK, sendAlone, sendRequest, takeRequest } from './support/agencies';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, loggedAlert, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, playPractice, review, sitDown, transmit } from './support/steps';

const SHERIFF = { name: 'Cobb County Sheriff', plan: 'ga', authority: 'local-law', county: '13067' };
const STATION = { name: 'Test LP-1', plan: 'nc', authority: 'lp-station', stationId: 'TEST/FM' };

const main = (page) => page.getByRole('main');
const openRequest = (page) => page.getByRole('link', { name: 'Open the request' }).click();

async function loadCodewords(page) {
  await page.goto('/settings/requests');
  await expect(page.getByText('No list is loaded.')).toBeVisible();
  const buffer = Buffer.from('Marigold\r\nBlue Heron\r\n');
  await page.locator('input[type=file]').setInputFiles({ name: 'list.txt', mimeType: 'text/plain', buffer });
  await expect(page.getByText('2 codewords in use.')).toBeVisible();
}

test('a Georgia county’s CEM goes to GEMA, is edited, and goes on air @story', async ({
  page,
  otherDesk,
  studio,
  pulse,
}) => {
  const gema = await otherDesk();
  await sitDown(gema, await studio.join(AGENCIES.gema, { name: 'Test Duty Officer' }));
  await chooseDevices(gema);
  await sitDown(page, await studio.join(AGENCIES.fulton));
  await compose(page, { counties: ['Fulton'], message: 'Leave <b>downtown</b> now.' });
  await review(page);
  await expectAccessible(page);

  const speakers = await pulse.record('speakers');
  await sendRequest(page);
  await expect(gema.getByRole('banner')).toContainText(
    /Fulton County EMA asks for a real Civil Emergency Message.*Waiting \d+ s/,
  );
  await expect(main(page)).toContainText('Not yet opened');
  await expect.poll(() => speakers.peak(), 'the chime').toBeGreaterThan(0);
  await speakers.stop();

  await openRequest(gema);
  await expect(main(gema)).toContainText(CALL_BACK);
  await expect(main(gema)).toContainText('Leave <b>downtown</b> now.');
  await expect(main(page)).toContainText('Opened by Test Duty Officer');
  await expectAccessible(gema);
  await takeRequest(gema);
  await gema.getByLabel('Message', { exact: true }).fill('Leave Midtown now.');
  await review(gema);
  const changes = page.getByRole('region', { name: 'What GEMA changed' });
  await expect(changes.getByRole('insertion')).toHaveText('Midtown');

  const encoder = await pulse.record('encoder');
  await transmit(gema);
  await expect(main(page)).toContainText(/Released by Test Duty Officer.*Played/, WHOLE_ALERT);
  await encoder.stop();
  expect(encoder.decoded()).toEqual([expect.stringMatching(/^ZCZC-CIV-CEM-013121\+0100-\d{7}-GEMA {4}-$/), ...EOMS]);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'This alert was false' }).click();
  await page.getByRole('button', { name: 'Report this alert as false' }).click();
  await expect(main(page)).toContainText(/Phone GEMA now.*report the false alert to the FCC/);
  await expect(gema.getByRole('banner')).toContainText('says that its real Civil Emergency Message was false');
});

test('a sheriff’s CAE goes to GBI and not to GEMA @story', async ({ page, otherDesk, studio }) => {
  const gema = await studio.join(AGENCIES.gema);
  const officer = await studio.join(AGENCIES.gbi);
  await sitDown(page, await studio.join(SHERIFF));
  await compose(page, { event: 'CAE', counties: ['Cobb'], message: 'A test child was taken in a blue van.' });
  await review(page);
  await sendRequest(page);
  await expect(main(page)).toContainText('Phone GBI now. Nobody from GBI is signed in.');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Time of call')).toBeVisible();
  await page.emulateMedia({ media: 'screen' });

  const gbi = await otherDesk();
  await sitDown(gbi, officer);
  await chooseDevices(gbi);
  await goTo(gbi, 'Requests');
  await expect(gbi.getByRole('table', { name: 'Requests' })).toContainText(SHERIFF.name);
  await expectAccessible(gbi);
  await openRequest(gbi);
  await takeRequest(gbi);
  await expect(
    gbi.getByRole('group', { name: 'Confirm each of these' }).getByRole('checkbox', { checked: false }),
  ).toHaveCount(5);
  await compose(gbi, { event: 'CAE', message: '' });
  await gbi.getByRole('button', { name: 'Whole state' }).click();
  await review(gbi);
  await sendAlone(gbi);
  await transmit(gbi, 'CAE');

  await expect(page.getByRole('region', { name: 'What GBI changed' })).toContainText('all of Georgia');
  const alert = await loggedAlert(officer);
  expect(alert.headers[0]).toMatch(/^ZCZC-CIV-CAE-013000\+/);
  expect(alert.secondPerson.kind).toBe('alone');
  expect((await gema.call(listLog, { query: { mode: 'live', kind: 'request-made' } })).rows).toEqual([]);
});

test('a North Carolina request with a wrong codeword is refused', async ({ page, otherDesk, studio }) => {
  const ncem = await otherDesk();
  await sitDown(ncem, await studio.join(AGENCIES.ncem));
  await loadCodewords(ncem);
  await sitDown(page, await studio.join(AGENCIES.wake));
  await compose(page, { counties: ['Wake'] });
  await review(page);
  await sendRequest(page, { reason: 'Chlorine leak', codeword: 'daffodil' });
  await expect(page.getByRole('alert')).toContainText('That codeword is not on the list');
  await goTo(ncem, 'Requests');
  await expect(main(ncem)).toContainText('No requests yet');

  await sendRequest(page, { codeword: 'blue heron' });
  await openRequest(ncem);
  await expect(main(ncem)).toContainText(/Chlorine leak.*CodewordApproved/);
  await ncem.getByRole('button', { name: 'Decline' }).click();
  await ncem.getByLabel('Reason').fill('The leak is stopped');
  await ncem.getByRole('button', { name: 'Decline this request' }).click();
  await expect(main(page)).toContainText(/Declined by .*: The leak is stopped/);
  await page.getByRole('button', { name: 'Open as a new draft' }).click();
  await expect(page.getByLabel('Message', { exact: true })).toHaveValue(MESSAGE);
});

test('a local primary station records a request that came by phone', async ({ page, studio }) => {
  await sitDown(page, await studio.join(STATION));
  await chooseDevices(page);
  await loadCodewords(page);
  await goTo(page, 'Requests');
  await page.getByRole('button', { name: 'Enter a request by phone' }).click();
  await page.getByLabel('Caller’s name').fill('Test Coordinator');
  await page.getByLabel('Caller’s agency').fill('Wake County EMA');
  await page.getByLabel('Caller’s county').selectOption('37183');
  await page.getByLabel('Call-back number').fill(CALL_BACK);
  await page.getByLabel('Codeword').fill('MARIGOLD');
  await page.getByLabel('Nature of the event').fill('Chlorine leak');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Log it and write the alert' }).click();
  await page.getByLabel('Message', { exact: true }).fill('Stay indoors.');
  await review(page);
  await transmit(page);
  await page.getByRole('link', { name: 'The request' }).click();
  const record = page.getByRole('region', { name: 'The station’s record' });
  await expect(record.getByRole('definition')).toHaveText([
    ...['Test Coordinator, Wake County EMA', /[AP]M E[SD]T$/, 'Chlorine leak', '037183', /[AP]M E[SD]T$/, 'Approved'],
  ]);
});

test('in Practice, one person plays both agencies', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.wake, { mode: 'practice' }));
  await chooseDevices(page);
  await compose(page, { counties: ['Wake'] });
  await review(page);
  await sendRequest(page, { reason: 'An exercise' });
  await takeRequest(page);
  await review(page);
  await expect(main(page)).toContainText(/ZCZC-CIV-DMO-037183.*NCEM/);
  await playPractice(page);
});

test('a practice role needs its county, and its request is opened by a colleague alone', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.gema, { mode: 'practice', name: 'Tray Nee' }));
  await page.getByRole('button', { name: /^Role/ }).click();
  await page.getByLabel('Kind of agency').selectOption('county-ema');
  await expect(page.getByRole('button', { name: 'Take this role' })).toBeDisabled();
  await page.getByRole('dialog').getByLabel('County').selectOption('13121');
  await page.getByRole('button', { name: 'Take this role' }).click();
  await compose(page, { counties: ['Fulton'] });
  await review(page);
  await sendRequest(page);
  await expect(main(page)).toContainText(/Not yet opened.*In the role ofCounty EMA/);

  await sitDown(page, await studio.join(AGENCIES.gema, { mode: 'practice', name: 'Ann Onymous' }));
  await expect(page.getByRole('banner')).toContainText('Tray Nee asks for a practice Civil Emergency Message.');
  await openRequest(page);
  await expect(main(page)).toContainText('Opened by Ann Onymous');
});

test('the officers are told when the alert that answered a request falls short', async ({ page, studio }) => {
  const gema = await studio.join(AGENCIES.gema);
  const fulton = await studio.join(AGENCIES.fulton);
  const request = await fulton.call(makeRequest, { body: { draft: fulton.draft(), phone: CALL_BACK } });
  await gema.call(actOnRequest, { params: request, body: { type: 'take' } });
  const { body: alert } = await gema.release(gema.draft({ locations: ['013121'], requestId: request.id }));
  await gema.report(alert, { type: 'started' });
  await sitDown(page, await studio.join(AGENCIES.gema), '/requests');
  await expect(main(page)).toContainText('Fulton County EMA');
  await expect(page.getByRole('banner')).not.toContainText('Fulton County EMA');

  await gema.report(alert, { type: 'aborted' });
  await expect(main(page)).toContainText('May not have gone out in full');
  await expect(page.getByRole('banner')).toContainText('for Fulton County EMA may not have gone out in full');
});
