import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { writeWav } from '@shared/audio/wav';
import { render } from '@shared/same/generator';
import { withoutStationId } from '@shared/same/header';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { DEVICES } from './support/pulse';
import { chainStatus, expectLogged, loggedAlert, renderDraft, reviewWeeklyTest } from './support/sound';
import { transmission, WHOLE_ALERT } from './support/sound';
import { expectAccessible, goTo, sitDown, transmit } from './support/steps';

test.afterEach(({ pulse }) => pulse.plugEncoder());

test('an alert on a loop-back is heard back, and Receiver puts it in words', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio, { returnInput: DEVICES.loopBack });
  const speakers = await pulse.record('speakers');
  await transmit(page, 'RWT');
  await expect(transmission(page)).toContainText('Heard back on a loop-back.', WHOLE_ALERT);
  await expectLogged(desk, { status: 'sent', proof: { kind: 'heard-back' } });
  expect((await speakers.stop()).peak()).toBe(0);

  await goTo(page, 'Receiver');
  const heard = page.getByRole('list', { name: 'Alerts heard' }).getByRole('listitem');
  await expect(heard).toContainText(/3 of 3 bursts clean.*EOM heard.*has issued a Required Weekly Test for/);
  await expect(heard).toContainText((await loggedAlert(desk)).headers[0]);
  await expectAccessible(page);

  await pulse.unplugEncoder();
  await expect(chainStatus(page)).toContainText('Return input lost');
  await pulse.plugEncoder();
  await expect(chainStatus(page)).toContainText('Return: Return');
});

test('an alert that is not heard raises an alarm, until a station relays it', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio, { returnInput: DEVICES.microphone });
  const speakers = await pulse.record('speakers');
  await transmit(page, 'RWT');
  await expect(transmission(page).getByRole('alert')).toContainText('Played, not heard', WHOLE_ALERT);
  await expectLogged(desk, { status: 'sent', proof: { kind: 'not-heard' } });
  await expect.poll(() => speakers.peak()).toBeGreaterThan(0.05);

  const [header] = (await loggedAlert(desk)).headers;
  const relay = test.info().outputPath('relay.wav');
  const headers = [`${withoutStationId(header)}KXXX/FM -`];
  const samples = render({ kind: 'alert', headers }, { sampleRate: 22_050, levelDbfs: -20 });
  await writeFile(relay, writeWav({ sampleRate: 22_050, samples }));
  await pulse.play('room', relay);
  await expect(transmission(page)).toContainText('Heard back from KXXX/FM');
  await expectLogged(desk, { proof: { kind: 'heard-back', station: 'KXXX/FM ' } });
});

test('Receiver decodes a dropped recording without playing it', async ({ page, studio, pulse }) => {
  const desk = await studio.join(AGENCIES.athens);
  const wav = await renderDraft(desk.draft());
  await sitDown(page, desk, '/monitor');
  const speakers = await pulse.record('speakers');
  const found = page.getByRole('list', { name: 'Alerts in the recording' });
  const choose = (name, buffer) => page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer });

  await choose('notes.wav', Buffer.from('These are not sounds.'));
  await expect(page.getByRole('alert')).toContainText('notes.wav: This is not a recording');
  await choose('cut.wav', (await readFile(wav)).subarray(0, 30));
  await expect(page.getByRole('alert')).toContainText('cut.wav: This WAV file ends before its sound begins');

  await choose('logger.ogg', execFileSync('sox', [wav, '-t', 'ogg', '-c', '2', '-'], { maxBuffer: 1 << 26 }));
  await expect(page.getByText('logger.ogg: 1 alert and 1 EOM.')).toBeVisible();

  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'alert.wav'));
      return transfer;
    },
    await readFile(wav, 'base64'),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText('alert.wav: 1 alert and 1 EOM.')).toBeVisible();
  await expect(found).toContainText('A civil authority has issued a Civil Emergency Message for Athens County');
  expect((await speakers.stop()).peak()).toBe(0);
});
