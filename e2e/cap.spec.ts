import { readFile } from 'node:fs/promises';
import { writeDraftFile } from '@shared/alert/draft-file';
import { setFeed } from '@shared/api/cap';
import { SAMPLE } from '@shared/cap/testing/samples';
import { withoutStationId } from '@shared/same/header';
import { signCap } from '@server/cap/signature';
import { makeSigningKey } from '@server/cap/signing-key';
import { follow, poll } from '@server/delivery/feed/testing/station';
import { AGENCIES, connect, overHttp } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { chainStatus, chooseDevices, expectLogged, loggedAlert, WHOLE_ALERT } from './support/sound';
import { compose, expectAccessible, goTo, openFile, review, sitDown, transmit } from './support/steps';

const file = (name, text) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) });

test('a station that polls the feed finds the header that the encoder carried @story', async ({
  page,
  studio,
  pulse,
}) => {
  const desk = await studio.join(AGENCIES.athens);
  const station = connect(overHttp(studio.address));
  await sitDown(page, desk, '/settings/cap');
  await page.getByRole('button', { name: 'Turn the feed on' }).click();
  await expect(page.getByText(`${studio.address}/IPAWSOPEN_EAS_SERVICE/rest/feed`)).toBeVisible();
  expect(await poll(station)).toEqual([]);

  await goTo(page, 'Compose');
  await chooseDevices(page);
  await compose(page, { counties: ['Meigs', 'Athens'], message: 'Stay inside.' });
  await review(page);
  const encoder = await pulse.record('encoder');
  await transmit(page);
  await expect.poll(() => poll(station)).toHaveLength(1);
  const [polled] = await poll(station);
  expect((await follow(station, polled.audio)).status).toBe(200);
  await expect.poll(async () => (await loggedAlert(desk)).state.status, WHOLE_ALERT).toBe('sent');
  await encoder.stop();

  const [decoded] = encoder.decoded();
  expect(decoded).toMatch(/^ZCZC-CIV-CEM-039105-039009\+/);
  expect(withoutStationId(polled.header)).toBe(withoutStationId(decoded));
  expect(polled.signature.state).toBe('intact');
});

test('an agency with no encoder imports its key, and sends by the feed alone', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  const key = await makeSigningKey('Imported Example', new Date());
  await desk.call(setFeed, { body: { on: true, address: studio.address } });
  await sitDown(page, desk, '/settings/cap');
  await expect(chainStatus(page)).toHaveText('Encoder not chosen');
  await page.getByLabel(/^By the feed alone/).click();
  await expect(chainStatus(page)).toHaveText('By CAP feed alone');
  await expect(page.getByLabel(/^By the feed alone/)).toBeChecked();
  await page.getByRole('button', { name: 'Import a key' }).click();
  await page
    .getByLabel('RSA key and its certificate')
    .setInputFiles([file('a.key', key.privateKey), file('a.crt', key.certificate)]);
  await page.getByRole('button', { name: 'Replace the key' }).click();
  await expect(page.getByText('CN=Imported Example')).toBeVisible();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the certificate' }).click();
  expect((await readFile(await (await download).path(), 'utf8')).trim()).toBe(key.certificate.trim());

  await goTo(page, 'Compose');
  await compose(page, { counties: ['Athens'], message: 'Stay inside.' });
  await review(page);
  await transmit(page);
  await expectLogged(desk, { status: 'published' });
  await goTo(page, 'Log');
  await expect(page.getByRole('table', { name: 'Log' })).toContainText('Sent by the CAP feed alone');
  const [polled] = await poll(connect(overHttp(studio.address)));
  expect(polled.signature).toEqual({ state: 'intact', signer: 'CN=Imported Example' });

  await page.getByRole('link', { name: 'Change mode' }).click();
  await page.getByRole('button', { name: /^PRACTICE/ }).click();
  await expect(chainStatus(page), 'Practice never goes by the feed').toContainText('Monitor');
});

test('Spanish text that comes with a file is not left folded away', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk);
  await openFile(page, writeDraftFile(desk.draft({ spanishMessage: 'Quédese adentro.' })));
  await expect(page.getByLabel('Message in Spanish')).toBeVisible();
});

test('a CAP file becomes a draft, and a faulty one loses nothing', async ({ page, studio }) => {
  await sitDown(page, await studio.join(AGENCIES.athens));
  const [message, dialog] = [page.getByLabel('Message', { exact: true }), page.getByRole('dialog')];
  await compose(page, { message: 'Typed before.' });
  await openFile(page, `<!DOCTYPE alert>${SAMPLE}`, 'bad.xml');
  await expect(dialog).toContainText('DOCTYPE');
  await page.keyboard.press('Escape');
  await expect(message).toHaveValue('Typed before.');

  // The fixture fails the test if the page follows this link.
  const linked = SAMPLE.replace('<area>', '<resource><uri>https://audio.invalid/a.mp3</uri></resource><area>');
  await openFile(page, signCap(linked, await makeSigningKey('Example Signer', new Date())), 'spill.xml');
  await expect(dialog).toContainText('Signature intact');
  await dialog.getByText(/^Not carried over/).click();
  await expect(dialog.getByRole('cell', { name: 'https://audio.invalid/a.mp3' })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Start a draft from it' }).click();
  await expect(message).toHaveValue(/^Ammonia is leaking/);
  await expect(page.getByRole('region', { name: 'Signal' })).toContainText(/HMW-.*039105-139009.*\+0130/);
});
