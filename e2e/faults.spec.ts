import { setTimeout as sleep } from 'node:timers/promises';
import { setFeed, setFeedOnly } from '@shared/api/cap';
import { signIn, signOut } from '@shared/api/session';
import { AGENCIES, PASSWORD } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { withHideableTab } from './support/hidden-tab';
import { PULSE_RATE_HZ } from './support/pulse-recording';
import { chainStatus, chooseDevices, EOMS, expectLogged, expectSameAsRender, loggedAlert } from './support/sound';
import {
  pressTransmit,
  reviewWeeklyTest,
  STATE_AGENCY,
  transmission,
  transmitUntil,
  WHOLE_ALERT,
} from './support/sound';
import { compose, expectAccessible, review, sitDown, transmitButton } from './support/steps';

async function settleEom(page, pulse) {
  const encoder = await pulse.record('encoder');
  await page.getByRole('button', { name: 'Send EOM' }).click();
  await expect(transmission(page)).toContainText('EOM sent');
  await expect(transmission(page)).not.toContainText('An EOM is owed');
  expect((await encoder.stop()).decoded()).toEqual(EOMS);
}

/** Stops those processes of the test's own browser whose type matches. */
async function freeze(page, types, ms) {
  const cdp = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await cdp.send('SystemInfo.getProcessInfo');
  const frozen = processInfo.filter(({ type }) => types.test(type));
  for (const { id } of frozen) process.kill(id, 'SIGSTOP');
  await sleep(ms);
  for (const { id } of frozen) process.kill(id, 'SIGCONT');
}

test.afterEach(({ pulse }) => pulse.plugEncoder());

test('an encoder that is gone blocks the alert, with the reason', async ({ page, studio, pulse }) => {
  await reviewWeeklyTest(page, studio);
  await page.getByLabel('Type RWT to confirm').fill('RWT');
  await expect(transmitButton(page)).toBeEnabled();

  await pulse.unplugEncoder();
  await expect(page.getByText('The encoder output, Encoder, is not connected')).toBeVisible();
  await expect(transmitButton(page)).toBeDisabled();
  await expect(chainStatus(page)).toHaveText('Encoder not ready');

  await pulse.plugEncoder();
  await expect(transmitButton(page)).toBeEnabled();
});

test('an encoder that goes and comes back during review still gets the alert, alone', async ({
  page,
  studio,
  pulse,
}) => {
  const desk = await reviewWeeklyTest(page, studio);
  await sleep(1000);
  await pulse.unplugEncoder();
  await pulse.plugEncoder();
  const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
  await pressTransmit(page);
  await expectLogged(desk, { status: 'sent' });
  expect((await speakers.stop()).peak()).toBe(0);
  await expectSameAsRender(await encoder.stop(), await loggedAlert(desk));
});

test('an encoder that is removed on air stops the sound, and an EOM is owed', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  // The alarm then stays far below the alert, and cannot be taken for it.
  await page.goto('/settings/sound');
  await page.getByLabel('Monitor level').fill('-40');
  await page.goto('/review');
  const speakers = await pulse.record('speakers');
  await transmitUntil(page, 'Header 1 of 3');
  await sleep(400);
  await pulse.unplugEncoder();

  await expect(transmission(page)).toContainText(/An EOM is owed.*Failed: Encoder was disconnected/);
  await expectLogged(desk, { status: 'failed', eomOwed: true });
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Send EOM' }).click();
  await expect(transmission(page)).toContainText('The EOM was not sent');
  await sleep(4000);

  // PulseAudio moves the stream, with what it has buffered, before the browser can know. That is less than one burst.
  const strayed = (await speakers.stop()).samples().filter((sample) => Math.abs(sample) > 0.02).length / PULSE_RATE_HZ;
  console.log(`${strayed.toFixed(2)} s of the alert strayed to the speakers`);
  expect(strayed).toBeLessThan(0.6);
  expect(speakers.decoded()).toEqual([]);
  expect(speakers.peak(), 'the alarm').toBeGreaterThan(0);

  await pulse.plugEncoder();
  await chainStatus(page).getByRole('link').first().click();
  await expect(page.getByRole('main')).toContainText('No. See Owed EOM below');
  await settleEom(page, pulse);
  await expectLogged(desk, { status: 'failed', eomOwed: false });
  await expect(page.getByRole('main')).not.toContainText('Owed EOM');
});

test('an encoder that drops out for a moment gets the EOM that any tab sends at once', async ({
  page,
  context,
  studio,
  pulse,
}) => {
  await reviewWeeklyTest(page, studio);
  const other = await context.newPage();
  await other.goto('/review');
  await transmitUntil(page, 'Header 1 of 3');
  await pulse.unplugEncoder();
  await expect(transmission(other)).toContainText('An EOM is owed');
  await pulse.plugEncoder();
  await settleEom(other, pulse);
});

test('a main thread that is blocked for two seconds loses no sample', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio, { returnInput: 'Return' });
  const encoder = await pulse.record('encoder');
  await transmitUntil(page, 'Header 1 of 3');
  await page.evaluate(() => {
    for (const end = performance.now() + 2000; performance.now() < end;);
  });
  await expectLogged(desk, { status: 'sent', proof: { kind: 'heard-back' }, underruns: 0 });
  await expectSameAsRender(await encoder.stop(), await loggedAlert(desk));
});

test('a hidden tab loses no sample, and still hears itself back', async ({ launchOptions, studio, pulse }) => {
  await withHideableTab(launchOptions, studio.address, async (page, hide) => {
    const desk = await reviewWeeklyTest(page, studio, { returnInput: 'Return' });
    const encoder = await pulse.record('encoder');
    await transmitUntil(page, 'Header 1 of 3');
    await hide();
    await expectLogged(desk, { status: 'sent', proof: { kind: 'heard-back' }, underruns: 0 });
    await expectSameAsRender(await encoder.stop(), await loggedAlert(desk));
  });
});

test('underruns go in the log', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  await transmitUntil(page, 'Header 1 of 3');
  await freeze(page, /renderer/, 700);
  await expect(transmission(page)).toContainText(/audio underruns: \d/, WHOLE_ALERT);
  await expectLogged(desk, { status: 'sent' });
  expect((await loggedAlert(desk)).state.underruns).toBeGreaterThan(0);
});

test('an alert does not carry on after the computer has slept', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  await transmitUntil(page, 'Header 1 of 3');
  await freeze(page, /renderer|audio/i, 4500);
  await expectLogged(desk, { status: 'failed', reason: 'Encoder stopped taking sound.', eomOwed: true });
});

test('a clock that is set forward on air does not cut the alert off', async ({ page, studio }) => {
  const desk = await reviewWeeklyTest(page, studio);
  await transmitUntil(page, 'Header 1 of 3');
  await page.evaluate('{ const { now } = Date; Date.now = () => now() + 20_000; }');
  await expectLogged(desk, { status: 'sent' });
});

test('a release that cannot be started plays nothing', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const encoder = await pulse.record('encoder');
  await page.route('**/api/alerts/*/events', (route) => route.abort(), { times: 1 });
  await pressTransmit(page);
  await expect(page.getByRole('alert')).toContainText('The server did not answer, so nothing was played');
  await expectLogged(desk, { status: 'lapsed' });
  expect((await encoder.stop()).peak()).toBe(0);
});

test('a page that wrongly believes in the feed alone says that nothing was played', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  await desk.call(setFeed, { body: { on: true, address: studio.address } });
  await desk.call(setFeedOnly, { body: { feedOnly: true } });
  // The page hears of no change.
  await page.routeWebSocket(/./, () => undefined);
  await sitDown(page, desk);
  await compose(page, { counties: ['Athens'] });
  await review(page);
  await desk.call(setFeedOnly, { body: { feedOnly: false } });
  await page.getByLabel('Type CEM to confirm').fill('CEM');
  await transmitButton(page).click();
  await expect(page.getByRole('alert')).toContainText('Nothing was played: your agency now sends through the encoder');
  await expectLogged(desk, { status: 'lapsed' });
});

test('closing the page on air warns first, and the next load owes an EOM', async ({ page, context, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  await transmitUntil(page, 'Header 2 of 3');
  const [warning] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe('beforeunload');
  await Promise.all([page.waitForEvent('close'), warning.accept()]);

  const next = await context.newPage();
  await next.goto('/review');
  await expect(transmission(next)).toContainText(/An EOM is owed.*Outcome unknown/);
  await expectLogged(desk, { status: 'unknown', eomOwed: true });
  await settleEom(next, pulse);
  await expectLogged(desk, { status: 'unknown', eomOwed: false });
});

test('when the page is killed on air, another tab sends the EOM, server or no', async ({
  page,
  context,
  studio,
  pulse,
}) => {
  const desk = await reviewWeeklyTest(page, studio);
  const other = await context.newPage();
  await other.goto('/log');
  await transmitUntil(page, 'Header 1 of 3');
  await expect(transmission(other)).toContainText('Another tab is playing an alert');
  const cdp = await context.newCDPSession(page);
  await Promise.race([page.waitForEvent('crash'), cdp.send('Page.crash').catch(() => undefined)]);

  await expect(transmission(other)).toContainText(/An EOM is owed.*Outcome unknown/);
  await studio.kill();
  await settleEom(other, pulse);
  await studio.start();
  await expectLogged(desk, { status: 'unknown', eomOwed: false });
});

test('an EOM that only the server knows of is offered too', async ({ page, studio, pulse }) => {
  const desk = await studio.join(STATE_AGENCY);
  const draft = desk.draft({ event: 'RWT', locations: ['002000'], durationMinutes: 15, message: undefined });
  const { body: alert } = await desk.release(draft);
  for (const type of ['started', 'lost']) await desk.report(alert, { type });
  await sitDown(page, desk);
  await chooseDevices(page);
  await settleEom(page, pulse);
  await expectLogged(desk, { status: 'unknown', eomOwed: false });
});

test('the composer does not call an alert of unknown outcome in force', async ({ page, studio }) => {
  const desk = await studio.join(AGENCIES.athens);
  const { body: alert } = await desk.release(desk.draft());
  for (const type of ['started', 'lost']) await desk.report(alert, { type });
  await sitDown(page, desk);
  await expect(page.getByRole('list', { name: 'Already in force' })).toContainText('May not have gone out: Civil');
});

test('the alert outlives its server, and is logged when that returns @story', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const encoder = await pulse.record('encoder');
  await transmitUntil(page, 'Header 1 of 3');
  await studio.kill();
  await expect(transmission(page)).toContainText('An outcome is not in the log yet', WHOLE_ALERT);
  await encoder.stop();

  await page.goto('about:blank');
  await studio.start();
  await page.goto('/log');
  await expectLogged(desk, { status: 'sent' });
  await expect(transmission(page)).toBeHidden();
  expect(encoder.decoded()).toEqual([...(await loggedAlert(desk)).headers, ...EOMS]);
});

test.describe(() => {
  test.use({ alsoExpected: /^Failed to load resource: .*status of 404/ });

  test('an outcome for an alert that a restore has lost is named, and can be put away', async ({ page, studio }) => {
    await sitDown(page, await studio.join(AGENCIES.athens));
    await page.evaluate(() => {
      const [id, alertId] = [crypto.randomUUID(), crypto.randomUUID()];
      const report = {
        id,
        alertId,
        event: { type: 'lost' },
        madeAt: Date.now(),
        title: 'Fire Warning for Athens County',
      };
      localStorage.setItem('eas-studio.ledger', JSON.stringify({ outbox: [report] }));
    });
    await page.reload();
    await expect(transmission(page)).toContainText(/has no record.*Fire Warning for Athens County/);
    await page.getByRole('button', { name: 'It is written down' }).click();
    await expect(transmission(page)).toBeHidden();
  });
});

test('the alert outlives its sign-in, and is logged at the next', async ({ page, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const encoder = await pulse.record('encoder');
  await transmitUntil(page, 'Header 1 of 3');
  await desk.call(signOut);
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  await expect(transmission(page)).toContainText('An outcome is not in the log yet', WHOLE_ALERT);

  const credentials = { username: desk.person.username, password: PASSWORD };
  await page.getByLabel('User name').fill(credentials.username);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await desk.call(signIn, { body: credentials });
  await expectLogged(desk, { status: 'sent' });
  expect((await encoder.stop()).decoded()).toEqual([...(await loggedAlert(desk)).headers, ...EOMS]);
});

test('double clicks in two tabs make one transmission', async ({ page, context, studio, pulse }) => {
  const desk = await reviewWeeklyTest(page, studio);
  const other = await context.newPage();
  await other.goto('/review');
  const encoder = await pulse.record('encoder');
  const buttons = [];
  for (const tab of [page, other]) {
    await tab.getByLabel('Type RWT to confirm').fill('RWT');
    await expect(transmitButton(tab)).toBeEnabled();
    buttons.push(await transmitButton(tab).elementHandle());
  }
  // From script, so that all four clicks land before either page can disable its button.
  await Promise.all(buttons.map((button) => button.evaluate((element) => [element.click(), element.click()])));

  await expectLogged(desk, { status: 'sent' });
  await sleep(2000);
  await expectSameAsRender(await encoder.stop(), await loggedAlert(desk));
  expect(encoder.decoded()).toHaveLength(1 + EOMS.length);
});
