import { once } from 'node:events';
import { expect } from '@playwright/test';
import WebSocket from 'ws';
import { profileWithMicrophone, startBrowser } from './own-browser';

const HIDDEN_TITLE = 'This tab is hidden';

async function setLifecycleState(tabAddress, state) {
  const socket = new WebSocket(tabAddress);
  await once(socket, 'open');
  socket.send(JSON.stringify({ id: 1, method: 'Page.setWebLifecycleState', params: { state } }));
  const [answer] = await once(socket, 'message');
  socket.close();
  expect(JSON.parse(answer)).toEqual({ id: 1, result: {} });
}

/**
 * Playwright keeps every page that it drives visible. So `use` gets a page in a browser that can outlive it, and `hide`,
 * which lets go of that page for good and opens another tab in front of it. `hide` gives a function that makes the
 * hidden tab 'frozen' or 'active'.
 */
export async function withHideableTab(launchOptions, address, use) {
  const profile = await profileWithMicrophone(address);
  const { debugging, drive, kill } = await startBrowser(launchOptions, profile);
  try {
    const { browser, page } = await drive();
    await use(page, async () => {
      await page.evaluate((title) => setInterval(() => document.hidden && (document.title = title), 50), HIDDEN_TITLE);
      await browser.close();
      await fetch(`${debugging}/json/new`, { method: 'PUT' });
      const hiddenTab = async () =>
        (await (await fetch(`${debugging}/json/list`)).json()).find(({ title }) => title === HIDDEN_TITLE);
      await expect.poll(hiddenTab, { timeout: 4000 }).toBeDefined();
      const { webSocketDebuggerUrl } = await hiddenTab();
      return (state) => setLifecycleState(webSocketDebuggerUrl, state);
    });
  } finally {
    await kill('SIGTERM');
    await profile.remove();
  }
}
