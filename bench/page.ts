import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { findState } from '@shared/geography/states';
import { pointInCounty } from '../e2e/support/map';
import { chooseDevices } from '../e2e/support/sound';
import { compose, sitDown } from '../e2e/support/steps';
import { spread } from './figures';
import { withBrowser } from './running-browser';

const LOADS = 10;
/** A new browser profile has work of its own to finish, which an open browser has long done. */
const SETTLE_MS = 3000;
const CLICKS = 100;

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

export function benchPage() {
  return withBrowser(async ({ gema, open }) => {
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

    console.log(`The page, in headless Chromium without a GPU. The composer loads ${loads[0].kb} KB of gzipped script`);
    console.table({
      'cold load to a usable composer': spread(loads.map(({ ms }) => ms)),
      'county click to header, Georgia': spread(clicks),
    });
  });
}
