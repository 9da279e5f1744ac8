import { test as base, expect } from '@playwright/test';
import { startStandIn } from '@server/delivery/ipaws/testing/stand-in';
import { overHttp, staff } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { spawnServer } from '@server/testing/process';
import { launchOptions } from './browser';
import { startPulse } from './pulse';
import { putSoundFirst } from './real-time';

/** The browser prints each refusal, lost connection and lost device as an error. Tests that cause them assert on the screen. */
const EXPECTED = [
  /^Failed to load resource: (net::|.*status of (40[0139]|413|42[29]|503))/,
  /^WebSocket connection to/,
  /^The AudioContext encountered an error from the audio device/,
];

/** Fails the test on any console error, and on any request that leaves loopback. */
function watch(context, faults, expected = EXPECTED) {
  context.on('console', (message) => {
    if (message.type() === 'error' && !expected.some((note) => note.test(message.text()))) faults.push(message.text());
  });
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('request', (request) => {
    if (!/^(blob:)?https?:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(`Outside request: ${request.url()}`);
  });
}

export const test = base.extend({
  pulse: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const pulse = await startPulse();
      const stopWatching = await putSoundFirst(pulse);
      await use(pulse);
      stopWatching();
      await pulse.stop();
    },
    { scope: 'worker' },
  ],

  launchOptions: [({ pulse }, use) => use(launchOptions(pulse)), { scope: 'worker' }],

  permissions: ['microphone'],

  /** The built server on an empty data folder. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  studio: async ({}, use) => {
    const location = await emptyLocation();
    let server = await spawnServer(location);
    const { address, token } = server;
    await use({
      address,
      location,
      setUpLink: `${address}/set-up#${token}`,
      ...staff(overHttp(address), token),
      kill: () => server.kill(),
      start: async () => (server = await spawnServer(location, { port: new URL(address).port })),
    });
    await server.kill();
    await location.remove();
  },

  /** A stand-in for IPAWS. Any request that it finds wrong fails the test. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  ipaws: async ({}, use) => {
    const standIn = await startStandIn();
    await use(standIn);
    await standIn.close();
    expect(standIn.faults).toEqual([]);
  },

  baseURL: ({ studio }, use) => use(studio.address),

  /** A console error that only some tests cause. */
  alsoExpected: [undefined, { option: true }],

  context: async ({ context, alsoExpected }, use) => {
    const faults = [];
    watch(context, faults, EXPECTED.concat(alsoExpected ?? []));
    await use(context);
    expect(faults).toEqual([]);
  },

  /** Opens a page in another browser profile, as at another desk. */
  otherDesk: async ({ browser, baseURL, viewport, permissions }, use) => {
    const contexts = [];
    const faults = [];
    await use(async (options) => {
      const context = await browser.newContext({ baseURL, viewport, permissions, ...options });
      watch(context, faults);
      contexts.push(context);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});

export { expect };
