import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';

const QUIET = ['--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** A permission that Playwright grants ends when it lets go, so this one is saved as a person's choice would be. */
export async function profileWithMicrophone(address) {
  const folder = await mkdtemp(join(tmpdir(), 'eas-chromium-'));
  const exceptions = { media_stream_mic: { [`${address},*`]: { setting: 1 } } };
  await mkdir(join(folder, 'Default'));
  await writeFile(
    join(folder, 'Default', 'Preferences'),
    JSON.stringify({ profile: { content_settings: { exceptions } } }),
  );
  return { folder, address, remove: () => rm(folder, { recursive: true, force: true, maxRetries: 5 }) };
}

async function debuggingAddress(child) {
  for await (const line of createInterface({ input: child.stderr })) {
    const host = /^DevTools listening on ws:\/\/([^/]+)/.exec(line)?.[1];
    if (host) return `http://${host}`;
  }
  throw new Error('Chromium ended before it could be driven.');
}

/** Chromium as a person would start it, with `words` on its command line. Playwright has no hand in it until `drive`. */
export async function startBrowser({ executablePath, env, args }, profile, words = ['about:blank']) {
  const flags = ['--headless', '--remote-debugging-port=0', `--user-data-dir=${profile.folder}`, ...QUIET, ...args];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const child = spawn(executablePath, [...flags, ...words], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  const debugging = await debuggingAddress(child);
  child.stderr.resume();
  return {
    debugging,
    exited,
    kill: (signal = 'SIGKILL') => (child.kill(signal), exited),
    async drive() {
      const browser = await chromium.connectOverCDP(debugging);
      const [page] = browser.contexts()[0].pages();
      await page.setViewportSize({ width: 1366, height: 768 });
      // A browser's default context takes no base URL.
      const goto = page.goto.bind(page);
      page.goto = (path) => goto(new URL(path, profile.address).href);
      return { browser, page };
    },
  };
}
