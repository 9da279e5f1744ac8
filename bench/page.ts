import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findState } from '@shared/geography/states';
import { timeline } from '@shared/same/sequence';
import { AGENCIES } from '@server/testing/client';
import { launchOptions } from '../e2e/support/browser';
import { pointInCounty } from '../e2e/support/map';
import { startPulse } from '../e2e/support/pulse';
import { PULSE_RATE_HZ } from '../e2e/support/pulse-recording';
import { chooseDevices, transmission } from '../e2e/support/sound';
import { compose, review, sitDown } from '../e2e/support/steps';
import { spread } from './figures';
import { withStudio } from './running-studio';

const LOADS = 10;
/** A new browser profile has work of its own to finish, which an open browser has long done. */
const SETTLE_MS = 3000;
const CLICKS = 100;
const TRANSMISSIONS = 8;

/** From navigation, with an empty cache, to the first frame after the map's counties and the form are there. */
async function coldLoad(page, desk) {
  await page.addInitScript(`window.usable = new Promise((resolve) => {
    const look = () => document.querySelector('[data-county]') && document.querySelector('textarea')
      ? requestAnimationFrame(() => resolve(performance.now())) : requestAnimationFrame(look);
    look();
  })`);
  await sleep(SETTLE_MS);
  await sitDown(page, desk);
  const ms = await page.evaluate('usable');
  await page.waitForLoadState('networkidle');
  const loaded = await page.evaluate(`performance.getEntriesByType('resource').map(({ name }) => name)`);
  const scripts = loaded.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).arrayBuffer());
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  return { ms, kb: Math.round(sizes.reduce((sum, size) => sum + size) / 1000) };
}

/** From the button's release to just after the frame that shows the new header. Each county is chosen, then dropped. */
async function countyClicks(page) {
  await compose(page);
  await page.evaluate(`window.times = []; let clickedAt;
    addEventListener('mouseup', (event) => (clickedAt = event.timeStamp), true);
    new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => {
      if (clickedAt) times.push(performance.now() - clickedAt);
      clickedAt = undefined;
    }))).observe(document.querySelector('[aria-label=Header]'), { subtree: true, characterData: true, childList: true })`);
  const counties = findState('13').counties.slice(0, CLICKS / 2);
  for (const { fips } of [...counties, ...counties]) {
    const { x, y } = await pointInCounty(page, fips);
    await page.mouse.move(x, y);
    await sleep(100);
    await page.mouse.click(x, y);
    await sleep(150);
  }
  return page.evaluate('times');
}

/** From the click to the worklet's first block, and to the first sound on the sink less the silence that it opens with. */
async function firstSample(page, pulse, county) {
  await page.goto('/compose');
  await compose(page, { counties: [county] });
  await review(page);
  await page.getByLabel('Type CEM to confirm').fill('CEM');
  await page.evaluate(`addEventListener('click', () => (window.clickedAt = Date.now()), { capture: true, once: true });
    void (AudioWorkletNode = class extends AudioWorkletNode {
      constructor(...given) {
        super(...given);
        this.port.addEventListener('message', () => (window.madeAt ??= Date.now()));
      }
    })`);
  const encoder = await pulse.record('encoder');
  await sleep(2000);
  await page.getByRole('button', { name: /^Transmit/ }).click();

  // The recording lags the sink, so each look can only put the onset later than it was. The earliest is nearest.
  await sleep(1500);
  let onsetAt = Infinity;
  for (let look = 0; look < 20; look++) {
    await sleep(37);
    const [now, samples] = [Date.now(), encoder.samples()];
    const onset = samples.findIndex((sample) => sample !== 0);
    if (onset >= 0) onsetAt = Math.min(onsetAt, now - ((samples.length - onset) * 1000) / PULSE_RATE_HZ);
  }
  await encoder.cut();
  const [clickedAt, madeAt] = await page.evaluate('[clickedAt, madeAt]');
  await transmission(page).getByRole('button', { name: /Abort/ }).click();
  await transmission(page).getByText('Aborted, EOM sent').waitFor();
  return { made: madeAt - clickedAt, heard: onsetAt - clickedAt - timeline({ headers: [''] })[0].seconds * 1000 };
}

export function benchPage() {
  return withStudio(async ({ address, join }) => {
    const gema = await join(AGENCIES.gema);
    const pulse = await startPulse();
    const browser = await chromium.launch(launchOptions(pulse));
    const open = () =>
      browser.newPage({ baseURL: address, viewport: { width: 1366, height: 768 }, permissions: ['microphone'] });
    try {
      const loads = [];
      for (let run = 0; run < LOADS; run++) {
        const page = await open();
        loads.push(await coldLoad(page, gema));
        await page.close();
      }

      const page = await open();
      await sitDown(page, gema);
      await chooseDevices(page);
      const clicks = await countyClicks(page);
      const starts = [];
      for (const { name } of findState('13').counties.slice(0, TRANSMISSIONS))
        starts.push(await firstSample(page, pulse, name));

      console.log(
        `The page, in headless Chromium without a GPU. The composer loads ${loads[0].kb} KB of gzipped script`,
      );
      console.table({
        'cold load to a usable composer': spread(loads.map(({ ms }) => ms)),
        'county click to header, Georgia': spread(clicks),
        'confirmation to first sample made': spread(starts.map(({ made }) => made)),
        'confirmation to first sample on the sink': spread(starts.map(({ heard }) => heard)),
      });
    } finally {
      await browser.close();
      await pulse.stop();
    }
  });
}
