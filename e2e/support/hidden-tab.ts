import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect } from '@playwright/test';
import WebSocket from 'ws';

const QUIET = ['--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
const HIDDEN_TITLE = 'This tab is hidden';

/** A permission that Playwright grants ends when it lets go, so this one is saved as a person's choice would be. */
async function profileWithMicrophone(address) {
  const folder = await mkdtemp(join(tmpdir(), 'eas-chromium-'));
  const exceptions = { media_stream_mic: { [`${address},*`]: { setting: 1 } } };
  await mkdir(join(folder, 'Default'));
  await writeFile(
    join(folder, 'Default', 'Preferences'),
    JSON.stringify({ profile: { content_settings: { exceptions } } }),
  );
  return folder;
}

async function debuggingAddress(child) {
  for await (const line of createInterface({ input: child.stderr })) {
    const host = /^DevTools listening on ws:\/\/([^/]+)/.exec(line)?.[1];
    if (host) return `http://${host}`;
  }
  throw new Error('Chromium ended before it could be driven.');
}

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
export async function withHideableTab({ executablePath, env, args }, address, use) {
  const profile = await profileWithMicrophone(address);
  const flags = ['--headless', '--remote-debugging-port=0', `--user-data-dir=${profile}`, ...QUIET, ...args];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const child = spawn(executablePath, [...flags, 'about:blank'], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  try {
    const debugging = await debuggingAddress(child);
    child.stderr.resume();
    const browser = await chromium.connectOverCDP(debugging);
    const [page] = browser.contexts()[0].pages();
    await page.setViewportSize({ width: 1366, height: 768 });
    // A browser's default context takes no base URL.
    const goto = page.goto.bind(page);
    page.goto = (path) => goto(new URL(path, address).href);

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
    child.kill();
    await exited;
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
