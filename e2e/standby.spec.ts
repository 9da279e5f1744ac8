import { listConsoles, unpairConsole } from '@shared/api/consoles';
import { listLog } from '@shared/api/log';
import { STANDBY_PATH } from '@shared/api/standby';
import { expectReady, pair, sign, wiredComputer } from './support/console';
import { expect, test as base } from './support/fixtures';
import { picture } from './support/look';
import { composeOnPhone, goToStep, PHONE } from './support/phone';
import { DEVICES } from './support/pulse';
import {
  chooseDevices,
  EOMS,
  expectSameAsRender,
  reachPart,
  STATE_AGENCY,
  transmission,
  WHOLE_ALERT,
} from './support/sound';
import { compose, expectAccessible, review, sitDown, transmit, transmitButton } from './support/steps';

const test = base.extend({
  desk: async ({ studio }, use) => use(await studio.join(STATE_AGENCY)),
  administrator: ({ studio, desk: _first }, use) =>
    use(() => studio.join(STATE_AGENCY, { roles: ['administrator', 'originator'] })),
  /** A console that has come up by itself, with nobody signed in and nobody there to click. */
  office: async ({ pulse, studio, desk, administrator }, use) => {
    const office = await wiredComputer(pulse, studio.address);
    try {
      await office.pair(await administrator(), 'Office');
      await office.powerOn();
      await expectReady(desk, 'Office');
      await use(office);
    } finally {
      await office.remove();
    }
  },
});

const WEEKLY_TEST = { event: 'RWT', counties: ['Juneau'], message: '' };
const emergencyIn = (county) => ({ event: 'CEM', counties: [county], message: 'Stay inside.' });

async function reviewOnPhone(page, draft) {
  await page.goto('/compose');
  await composeOnPhone(page, draft);
  await goToStep(page, 'Review');
}

async function sendFromPhone(page, draft) {
  await reviewOnPhone(page, draft);
  await transmit(page, draft.event);
}

async function sendWeeklyTest(page) {
  await page.goto('/compose');
  await compose(page, WEEKLY_TEST);
  await review(page);
  await transmit(page, 'RWT');
}

async function lastAlert(desk) {
  const { rows } = await desk.call(listLog, { query: { mode: 'live', kind: 'alert-released' } });
  return rows[0].alert;
}

const expectLast = (desk, state) =>
  expect.poll(async () => (await lastAlert(desk)).state, WHOLE_ALERT).toMatchObject(state);

const HEARD = { status: 'sent', proof: { kind: 'heard-back' } };

test.describe('from a phone', () => {
  test.use({ ...PHONE, permissions: [] });

  /** Like Safari and Firefox, it cannot choose an output, and it has none to choose. */
  test.beforeEach(async ({ context, page, desk, office: _standingBy }) => {
    await context.addInitScript(() => {
      if (!isSecureContext) return;
      delete AudioContext.prototype.setSinkId;
      navigator.mediaDevices.enumerateDevices = async () => [];
    });
    await sitDown(page, desk);
  });

  test('a CEM goes out through the console and is heard back, and an abort ends in EOM', async ({
    page,
    desk,
    office,
    pulse,
  }) => {
    await reviewOnPhone(page, emergencyIn('Juneau'));
    await expect(page.getByRole('main')).toContainText('Console “Office”: ready. It has never been proved.');
    await transmitButton(page).scrollIntoViewIfNeeded();
    await picture(page, 'phone review');
    const [encoder, speakers] = [await pulse.record('encoder'), await pulse.record('speakers')];
    await transmit(page);
    await reachPart(page, 'Attention signal');
    const screen = await office.screen();
    await expect(sign(screen)).toContainText(/ON AIR.*Civil Emergency Message for Juneau/);
    await Promise.all([picture(page, 'phone on air'), picture(screen, 'console on air')]);
    await expect(transmission(page)).toContainText('Heard back on a loop-back.', WHOLE_ALERT);
    await expectLast(desk, HEARD);
    expect((await encoder.stop()).decoded()).toEqual([...(await lastAlert(desk)).headers, ...EOMS]);
    expect((await speakers.stop()).peak()).toBe(0);
    await Promise.all([picture(page, 'phone heard back'), picture(screen, 'console ready')]);
    await expectAccessible(screen);

    await page.goto('/compose');
    await expect(transmission(page)).toContainText('Heard back');
    await composeOnPhone(page, emergencyIn('Sitka'));
    await goToStep(page, 'Review');
    await expect(page.getByRole('main')).toContainText('Console “Office”: ready. Last proved');
    await expect(transmission(page), 'the last alert’s outcome is put away').toBeHidden();
    const second = await pulse.record('encoder');
    await transmit(page);
    await reachPart(page, 'Attention signal');
    await transmission(page).getByRole('button', { name: 'Abort' }).tap();
    await expect(transmission(page)).toContainText('Aborted, EOM sent');
    await expectLast(desk, { status: 'aborted' });
    expect((await second.stop()).decoded()).toEqual([...(await lastAlert(desk)).headers, ...EOMS]);
  });

  test('when phone, server and console die in turn, the log is true and nothing plays late or twice', async ({
    page,
    context,
    studio,
    desk,
    office,
    pulse,
  }) => {
    const encoder = await pulse.record('encoder');
    const aired = [];
    const phone = await test.step('the phone', async () => {
      await sendFromPhone(page, WEEKLY_TEST);
      await reachPart(page, 'Header');
      const cdp = await context.newCDPSession(page);
      await Promise.race([page.waitForEvent('crash'), cdp.send('Page.crash').catch(() => undefined)]);
      await expectLast(desk, HEARD);
      aired.push(...(await lastAlert(desk)).headers, ...EOMS);
      const again = await context.newPage();
      await again.goto('/compose');
      await expect(transmission(again)).toContainText('Heard back on a loop-back.');
      return again;
    });

    await test.step('the server', async () => {
      await sendFromPhone(phone, emergencyIn('Sitka'));
      await reachPart(phone, 'Header');
      await studio.kill();
      await expect(transmission(phone)).toContainText('This device has lost the server');
      await picture(phone, 'phone without server');
      await studio.start();
      await expect(transmission(phone)).toContainText(/Heard back on a loop-back.*Sitka/, WHOLE_ALERT);
      await expectLast(desk, HEARD);
      aired.push(...(await lastAlert(desk)).headers, ...EOMS);
    });

    await test.step('the console', async () => {
      await sendFromPhone(phone, emergencyIn('Nome'));
      await reachPart(phone, 'Attention signal');
      await office.cutPower();
      await expect(transmission(phone)).toContainText('An EOM is owed', WHOLE_ALERT);
      await expectLast(desk, { status: 'unknown', eomOwed: true });
      expect((await encoder.stop()).decoded()).toEqual([...aired, ...(await lastAlert(desk)).headers]);
      await picture(phone, 'phone owed EOM');
      await expectAccessible(phone);

      const afterwards = await pulse.record('encoder');
      await office.powerOn();
      await expectReady(desk, 'Office');
      expect(afterwards.peak()).toBe(0);
      await transmission(phone).getByRole('button', { name: 'Send EOM' }).tap();
      await expect(transmission(phone)).toContainText('No EOM is owed now');
      await expectLast(desk, { status: 'unknown', eomOwed: false });
      expect((await afterwards.stop()).decoded()).toEqual(EOMS);
    });
  });
});

test('of two consoles one plays, a release that neither starts in time lapses, and unpairing shows at once', async ({
  page,
  otherDesk,
  desk,
  administrator,
  pulse,
}) => {
  const consoles = [await otherDesk(), await otherDesk()];
  await pair(consoles[0], await administrator(), 'Office');
  await pair(consoles[1], await administrator(), 'Spare');
  for (const name of ['Office', 'Spare']) await expectReady(desk, name);
  await sitDown(page, desk);
  const encoder = await pulse.record('encoder');

  const held = [];
  for (const each of consoles) await each.route('**/events', (route) => held.push(route));
  await sendWeeklyTest(page);
  await expect(transmission(page)).toContainText('Waiting for the console');
  await expect(transmission(page)).toContainText('Lapsed, never played', WHOLE_ALERT);
  await picture(page, 'desk lapsed');
  expect(held).toHaveLength(2);
  for (const route of held) await route.continue();
  for (const each of consoles) await each.unroute('**/events');
  await expectLast(desk, { status: 'lapsed' });

  await sendWeeklyTest(page);
  await expectLast(desk, HEARD);
  const alert = await lastAlert(desk);
  await expectSameAsRender(await encoder.stop(), alert);
  expect(encoder.decoded()).toEqual([...alert.headers, ...EOMS]);

  await sitDown(page, await administrator(), '/settings/console');
  await page.getByRole('button', { name: 'Unpair Spare' }).click();
  await page.getByRole('button', { name: 'Unpair it' }).click();
  await expect(sign(consoles[1])).toContainText('NOT PAIRED');
  await expect(sign(consoles[0])).toHaveText(/^\s*READY/);
  await Promise.all([picture(page, 'desk consoles'), picture(consoles[1], 'console unpaired')]);
  await expectAccessible(page);
});

test('with no live updates, and the only console unpaired on air, the sender still sees her alert', async ({
  page,
  otherDesk,
  desk,
  administrator,
}) => {
  await pair(await otherDesk(), await administrator(), 'Office');
  await expectReady(desk, 'Office');
  await page.routeWebSocket('**/api/live', () => undefined);
  await sitDown(page, desk);
  await compose(page, emergencyIn('Juneau'));
  await review(page);
  await transmit(page);
  await expect(transmission(page)).toContainText('ON AIR');

  const [{ id }] = (await desk.call(listConsoles)).consoles;
  await desk.call(unpairConsole, { params: { id } });
  await page.reload();
  await expect(transmission(page)).toContainText('An EOM is owed', WHOLE_ALERT);
});

test('a workstation whose encoder is gone sends through the console, and is told of an abort that it missed', async ({
  page,
  otherDesk,
  desk,
  administrator,
}) => {
  const office = await otherDesk();
  await office.routeWebSocket(`**${STANDBY_PATH}`, (socket) => {
    socket
      .connectToServer()
      .onMessage((duty) => socket.send(JSON.stringify({ ...JSON.parse(duty), abort: undefined })));
  });
  await pair(office, await administrator(), 'Office');
  await expectReady(desk, 'Office');
  await sitDown(page, desk);
  await chooseDevices(page);
  await page.addInitScript((name) => {
    const list = navigator.mediaDevices.enumerateDevices.bind(navigator.mediaDevices);
    navigator.mediaDevices.enumerateDevices = async () => (await list()).filter(({ label }) => label !== name);
  }, DEVICES.encoder);
  await page.reload();
  await compose(page, emergencyIn('Juneau'));
  await review(page);
  await page.getByLabel('Type CEM to confirm').fill('CEM');
  await expect(transmitButton(page)).toBeDisabled();
  await page.getByRole('button', { name: 'Send through the console' }).click();
  await transmit(page);
  await expect(transmission(page)).toContainText(/ON AIR.*Office: Civil Emergency Message/);

  await transmission(page).getByRole('button', { name: 'Abort' }).click();
  await expect(transmission(page)).toContainText('Abort pressed');
  await expect(transmission(page).getByRole('alert')).toContainText('The console has not confirmed the abort.');
});

test('a console keeps its screen awake, and reloads when the studio is upgraded', async ({ page, administrator }) => {
  await page.addInitScript(() => {
    window.wakeLocks = [];
    navigator.wakeLock.request = async (kind) => {
      if (window.wakeLocks.push(kind) > 2) throw new Error('Refused');
      return { release: async () => undefined };
    };
  });
  let upgrade;
  await page.routeWebSocket(`**${STANDBY_PATH}`, (socket) => {
    socket.connectToServer();
    upgrade = () => socket.send(JSON.stringify({ version: '99.0.0' }));
  });
  await pair(page, await administrator(), 'Office');
  const showAgain = () => page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  const wakeLocks = () => page.evaluate(() => window.wakeLocks);
  await showAgain();
  expect(await wakeLocks()).toEqual(['screen', 'screen']);
  await expect(page.getByText('The screen may sleep')).toBeHidden();
  await showAgain();
  await expect(page.getByText('The screen may sleep')).toBeVisible();

  const reloaded = page.waitForEvent('load');
  upgrade();
  await reloaded;
  await expect(sign(page)).toHaveText(/^\s*READY/);
  expect(await wakeLocks()).toEqual(['screen']);
});

test.describe('with nobody there', () => {
  test.use({ alsoExpected: /dynamically imported module/ });

  test('a standby page that fails reloads itself', async ({ page }) => {
    await page.route('**/standby-page-*.js', (route) => route.abort());
    await page.goto('/standby');
    await expect(page.getByRole('heading', { name: 'This page could not be shown' })).toBeVisible();
    await page.unrouteAll();
    await expect(sign(page)).toContainText('NOT PAIRED', WHOLE_ALERT);
  });
});
