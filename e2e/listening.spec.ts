import { writeFile } from 'node:fs/promises';
import { listHeard } from '@shared/api/heard';
import { listLog } from '@shared/api/log';
import { writeWav } from '@shared/audio/wav';
import { render } from '@shared/same/generator';
import { header, hear } from '@server/heard/testing/air';
import { AGENCIES } from '@server/testing/client';
import { pair, sign } from './support/console';
import { expect, test } from './support/fixtures';
import { DEVICES } from './support/pulse';
import { chainStatus, chooseDevices, reviewWeeklyTest } from './support/sound';
import { expectAccessible, goTo, sitDown, transmitButton } from './support/steps';

/** A header and its EOM, where the return input hears them. */
async function broadcast(pulse, text, sink = 'room') {
  const file = test.info().outputPath('air.wav');
  const samples = render({ kind: 'alert', headers: [text] }, { sampleRate: 22_050, levelDbfs: -20 });
  await writeFile(file, writeWav({ sampleRate: 22_050, samples }));
  await pulse.play(sink, file);
}

test('a header with our id that two tabs hear during an outage is logged once, and raises the alarm', async ({
  page,
  context,
  studio,
  pulse,
}) => {
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk, '/monitor');
  await chooseDevices(page, { returnInput: DEVICES.microphone });
  const second = await context.newPage();
  await second.goto('/log');
  await expect(chainStatus(second)).toContainText(`Return: ${DEVICES.microphone}`);
  await expect.poll(async () => (await desk.call(listHeard, { query: {} })).hasReturnInput).toBe(true);

  await studio.kill();
  const unsent = header({ originator: 'CIV', event: 'CEM', stationId: 'ATHECOEM', issuedAt: new Date() });
  await broadcast(pulse, unsent);
  const heard = page.getByRole('list', { name: 'Alerts heard' }).getByRole('listitem');
  await expect(heard).toContainText(/Not in the log yet.*EOM heard/);
  await studio.start();
  await page.reload();

  const alarm = (tab) => tab.getByRole('alert').filter({ hasText: 'this studio did not send it' });
  await expect(alarm(second)).toContainText('Civil Emergency Message, from ATHECOEM');
  await expect(heard).toContainText(/Your id, not sent here.*EOM heard/);
  expect((await desk.call(listLog, { query: { mode: 'live', kind: 'alert-heard' } })).rows).toHaveLength(1);
  await goTo(page, 'In force');
  await expect(page.getByRole('region', { name: 'Heard on the air' })).toContainText(unsent);
  await expectAccessible(page);
  await alarm(page).getByRole('button', { name: 'I have seen this' }).click();
  await expect(alarm(second)).toBeHidden();

  await page.goto('/log/week');
  await expect(page.getByRole('table', { name: 'The week’s alerts heard' })).toContainText(unsent);
});

test('what is heard while a trainee has the desk is logged once an originator takes it', async ({
  page,
  studio,
  pulse,
}) => {
  const desk = await studio.join(AGENCIES.athens);
  await sitDown(page, desk, '/monitor');
  await chooseDevices(page, { returnInput: DEVICES.microphone });
  await sitDown(page, await studio.join(AGENCIES.athens, { roles: ['trainee'], mode: 'practice' }), '/monitor');
  await expect(page.getByLabel(`Listening to ${DEVICES.microphone}`)).toBeVisible();
  await broadcast(pulse, header({ stationId: 'ATHECOEM', issuedAt: new Date() }));
  await expect(page.getByRole('list', { name: 'Alerts heard' })).toContainText(/Not in the log yet.*EOM heard/);
  expect((await desk.call(listHeard, { query: {} })).alerts).toEqual([]);

  await sitDown(page, desk, '/monitor');
  await expect(page.getByRole('alert').filter({ hasText: 'this studio did not send it' })).toBeVisible();
});

test('a console listens with nobody signed in, and sounds the alarm on its monitor alone', async ({
  page,
  studio,
  pulse,
}) => {
  const desk = await studio.join(AGENCIES.athens);
  await pair(page, await studio.join(AGENCIES.athens, { roles: ['administrator', 'originator'] }), 'Office');
  await expect.poll(async () => (await desk.call(listHeard, { query: {} })).hasReturnInput).toBe(true);
  await broadcast(pulse, header({ stationId: 'ATHECOEM', issuedAt: new Date() }), 'encoder');

  await expect(page.getByRole('alert')).toContainText('this studio did not send it');
  await expect(page.getByRole('alert')).toContainText('This alarm is silent');
  await expect(sign(page)).toHaveText(/^\s*READY/);
  const { rows } = await desk.call(listLog, { query: { mode: 'live', kind: 'alert-heard' } });
  expect(rows).toMatchObject([{ person: 'Console “Office”' }]);

  await sitDown(page, desk, '/settings/sound');
  await page.getByLabel('Monitor output').selectOption({ label: DEVICES.speakers });
  await page.goto('about:blank');
  const [speakers, encoder] = [await pulse.record('speakers'), await pulse.record('encoder')];
  await page.goto('/standby');
  await sign(page).click();
  await expect.poll(() => speakers.peak()).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Silence it here' }).click();
  await expect(page.getByRole('alert')).not.toContainText(/silen/i);
  await speakers.stop();
  expect((await encoder.stop()).peak()).toBe(0);
});

test('Review says that something else is on the air, and leaves Transmit as it was', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const theirs = header({ issuedAt: new Date() });
  await page.getByLabel('Type RWT to confirm').fill('RWT');
  const place = await transmitButton(page).boundingBox();
  await hear(desk, theirs);
  const busy = page.getByRole('status').filter({ hasText: 'Something else is on the air.' });
  await expect(busy).toContainText('Tornado Warning, from KXXX/FM');
  await expect(busy).toBeInViewport({ ratio: 1 });
  await expect(transmitButton(page)).toBeEnabled();
  expect(await transmitButton(page).boundingBox()).toEqual(place);
  await hear(desk, theirs, { ended: true });
  await expect(busy).toBeHidden();
});

test('a reminder leads to an update that lasts as long again, or lets the alert expire', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  const { body: alert } = await desk.release(desk.draft({ durationMinutes: 30 }));
  await desk.report(alert, { type: 'started' });
  await desk.report(alert, { type: 'finished', proof: { kind: 'no-return-input' } });

  // The page goes by the server's clock, which it reads here.
  const time = new Date(Date.parse(alert.expiresAt) - 9.9 * 60_000).toISOString();
  await page.route('**/api/health', (route) => route.fulfill({ json: { status: 'ok', time } }));
  await page.setViewportSize({ width: 390, height: 844 });
  await sitDown(page, desk, '/log');
  const reminder = page.getByRole('status').filter({ hasText: 'Your alert expires in' });
  await expect(reminder).toContainText('Civil Emergency Message for Athens County');
  await expect(reminder.getByRole('link', { name: 'All clear' })).toBeInViewport({ ratio: 1 });

  await reminder.getByRole('link', { name: 'Update' }).click();
  await page.waitForURL('**/compose*');
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(page.getByText('This draft updates')).toBeVisible();
  await expect(page.getByLabel('Header', { exact: true })).toContainText('0030');

  await goTo(page, 'In force');
  await reminder.getByRole('button', { name: 'Let it expire' }).click();
  await expect(reminder).toBeHidden();
});
