import { listConsoles } from '@shared/api/consoles';
import { launchOptions } from './browser';
import { expect } from './fixtures';
import { profileWithMicrophone, startBrowser } from './own-browser';
import { DEVICES } from './pulse';
import { sitDown } from './steps';

/** What the manual gives for a browser that must come back by itself, with sound, after a power cut. */
const UNATTENDED = [
  '--kiosk',
  '--autoplay-policy=no-user-gesture-required',
  '--no-first-run',
  '--hide-crash-restore-bubble',
  '--password-store=basic',
];

const COMES_UP = { timeout: 60_000 };

export const sign = (page) => page.getByRole('status', { name: 'Console' });

export function expectReady(desk, name) {
  const faultOf = async () => {
    const paired = (await desk.call(listConsoles)).consoles.find((each) => each.name === name);
    return paired.fault ?? (paired.listening ? 'none' : 'It is not listening.');
  };
  return expect.poll(faultOf, COMES_UP).toBe('none');
}

/** `administrator` wires `page` to the encoder and its loop-back, pairs it, and leaves it standing by. That signs her out. */
export async function pair(page, administrator, name) {
  await sitDown(page, administrator, '/settings/sound');
  await page.getByLabel('Encoder output').selectOption({ label: DEVICES.encoder });
  await page.getByLabel('Return input').selectOption({ label: DEVICES.loopBack });
  await page.getByRole('link', { name: 'Console', exact: true }).click();
  await page.getByLabel('Console name').fill(name);
  await page.getByRole('button', { name: 'Pair this browser' }).click();
  await page.getByRole('button', { name: 'Sign out and stand by' }).click();
  await expect(sign(page)).toHaveText(/^\s*READY/, COMES_UP);
}

/** The computer at the office, with a browser of its own that can lose its power. */
export async function wiredComputer(pulse, address) {
  const profile = await profileWithMicrophone(address);
  const start = (words) => startBrowser(launchOptions(pulse), profile, words);
  let running;
  return {
    /** Pairs it, and shuts it down in good order. */
    async pair(administrator, name) {
      running = await start([...UNATTENDED, 'about:blank']);
      const { browser, page } = await running.drive();
      await pair(page, administrator, name);
      await (await browser.newBrowserCDPSession()).send('Browser.close');
      await running.exited;
    },
    powerOn: async () => void (running = await start([...UNATTENDED, `${address}/standby`])),
    cutPower: () => running.kill(),
    /** To the browser, a look from Playwright counts as a click. So look only after it has played untouched. */
    screen: async () => (await running.drive()).page,
    async remove() {
      await running?.kill();
      await profile.remove();
    },
  };
}
