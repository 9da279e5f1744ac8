import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromium } from '@playwright/test';

const NO_THROTTLING = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Playwright keeps each of its own pages visible and unthrottled. In this browser, a tab behind another is hidden. */
export async function withOrdinaryTabs(launchOptions, address, use) {
  const port = await freePort();
  const launched = await chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, `--remote-debugging-port=${port}`],
    ignoreDefaultArgs: [...launchOptions.ignoreDefaultArgs, ...NO_THROTTLING],
  });
  try {
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true })).contexts();
    await context.grantPermissions(['microphone'], { origin: address });
    const page = await context.newPage();
    await page.setViewportSize({ width: 1366, height: 768 });
    // A browser's default context takes no base URL.
    const goto = page.goto.bind(page);
    await use(Object.assign(page, { goto: (path) => goto(new URL(path, address).href) }));
  } finally {
    await launched.close();
  }
}
