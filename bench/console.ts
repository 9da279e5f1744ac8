import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { getAlert, releaseAlert } from '@shared/api/alerts';
import { findState } from '@shared/geography/states';
import { AGENCIES, MESSAGE } from '@server/testing/client';
import { orderMaker } from '@server/testing/orders';
import { expectReady, pair } from '../e2e/support/console';
import { reachPart, transmission } from '../e2e/support/sound';
import { compose, sitDown, transmitButton } from '../e2e/support/steps';
import { spread } from './figures';
import { NOTE_CLICK, NOTE_FIRST_SAMPLE } from './first-sample';
import { withBrowser } from './running-browser';

const TRIALS = [
  { voice: 'a short message', message: MESSAGE, alerts: 7 },
  { voice: 'a long message', message: Array(18).fill(MESSAGE).join(' '), alerts: 3 },
];
const ALERTS = 200;
const LOOK_EVERY = 50;
const WARM_UP = 10;

/** Two hundred whole alerts take over an hour, so the page is told that each has ended as soon as it has begun. */
const END_AT_ONCE = `void (AudioWorkletNode = class extends AudioWorkletNode {
  constructor(...given) {
    super(...given);
    const end = () => this.port.dispatchEvent(new MessageEvent('message', { data: { type: 'ended', aborted: true } }));
    this.port.addEventListener('message', ({ data }) => data.type === 'started' && setTimeout(end), { once: true });
  }
})`;

function withConsole(use) {
  return withBrowser(async (rig) => {
    const office = await rig.open();
    await pair(office, await rig.join(AGENCIES.gema, { roles: ['administrator', 'originator'] }), 'Office');
    await expectReady(rig.gema, 'Office');
    await use({ ...rig, office });
  });
}

async function timeOne(sender, office, draft) {
  await sender.goto('/compose');
  await compose(sender, draft);
  await sender.getByRole('button', { name: 'Review', exact: true }).click();
  await sender.getByLabel('Type CEM to confirm').fill('CEM');
  await transmitButton(sender).click({ trial: true });
  await sleep(1000);
  await sender.evaluate(NOTE_CLICK);
  await transmitButton(sender).click();
  await sleep(1000);
  await reachPart(sender, 'Header');
  await transmission(sender).getByRole('button', { name: 'Abort' }).click();
  await transmission(sender).getByText('Aborted, EOM sent').waitFor();
  return (await office.evaluate('madeAt')) - (await sender.evaluate('clickedAt'));
}

export function benchConsole() {
  return withConsole(async ({ gema, open, office }) => {
    const sender = await open();
    await sitDown(sender, gema);
    await office.evaluate(NOTE_FIRST_SAMPLE);
    const counties = findState('13').counties.map(({ name }) => name);
    const rows = {};
    for (const { voice, message, alerts } of TRIALS) {
      const times = [];
      for (const county of counties.splice(0, alerts)) {
        times.push(await timeOne(sender, office, { counties: [county], message }));
      }
      rows[voice] = spread(times);
    }
    console.log('Transmit in one browser to the first burst’s first sample made on the console');
    console.table(rows);
  });
}

async function memoryOf(page) {
  const devTools = await page.context().newCDPSession(page);
  // What the audio thread held is freed only by a later collection.
  for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage').then(() => sleep(300));
  const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  await devTools.detach();
  const browser = await page.context().browser().newBrowserCDPSession();
  const ids = (await browser.send('SystemInfo.getProcessInfo')).processInfo.map(({ id }) => id);
  const residentKb = String(execFileSync('ps', ['-o', 'rss=', '-p', ids.join()]))
    .trim()
    .split(/\s+/);
  const megabytes = (bytes) => Math.round(bytes / 1e5) / 10;
  return {
    'heap, MB': megabytes(usedSize),
    'buffers, MB': megabytes(backingStorageSize),
    nodes,
    listeners: jsEventListeners,
    'whole browser, MB': Math.round(residentKb.reduce((sum, each) => sum + Number(each), 0) / 1000),
  };
}

export function benchConsoleMemory() {
  return withConsole(async ({ gema, office }) => {
    const nextOrder = await orderMaker(gema);
    await office.evaluate(END_AT_ONCE);
    const rows = {};
    for (let count = 1; count <= ALERTS; count++) {
      const params = { id: (await gema.call(releaseAlert, { body: { ...nextOrder(), byConsole: true } })).id };
      let status = 'released';
      while (['released', 'on-air'].includes(status)) {
        await sleep(50);
        ({ status } = (await gema.call(getAlert, { params })).state);
      }
      if (status !== 'aborted') throw new Error(`Alert ${count} ended as ${status}.`);
      if (count === WARM_UP || count % LOOK_EVERY === 0) rows[`after ${count}`] = await memoryOf(office);
    }
    console.log('A console’s memory over spoken alerts, each fetched, begun, cut short and reported');
    console.table(rows);
  });
}
