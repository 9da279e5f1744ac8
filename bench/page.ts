import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { findState } from '@shared/geography/states';
import { pointInCounty } from '../e2e/support/map';
import { chooseDevices } from '../e2e/support/sound';
import { compose, sitDown } from '../e2e/support/steps';
import { spread } from './figures';
import { withBrowser } from './running-browser';

const LOADS = 20;
/** A new browser profile has work of its own to finish, which an open browser has long done. */
const SETTLE_MS = 3000;
const CLICKS = 100;

/** Georgia's last county, which is far down the list. */
const LAST_ROW = '[data-id="13321"]';

/**
 * From navigation, with an empty cache. A frame is over when the next begins, but the page's first is drawn slowly, so
 * that one counts only when the browser reports it on the screen.
 */
async function coldLoad(page, desk) {
  await page.addInitScript(`
    const nextFrame = () => new Promise(requestAnimationFrame);
    const firstPaint = new Promise((resolve) => new PerformanceObserver((list) => {
      const [entry] = list.getEntriesByName('first-contentful-paint');
      if (entry) resolve(entry.startTime);
    }).observe({ type: 'paint' }));
    async function shown(...selectors) {
      do await nextFrame(); while (!selectors.every((selector) => document.querySelector(selector)));
      await nextFrame();
      return Math.max(performance.now(), await firstPaint);
    }
    window.times = Promise.all([shown('textarea', '[data-county]'), shown('[data-emphasis]', '${LAST_ROW}')])`);
  await sleep(SETTLE_MS);
  await sitDown(page, desk);
  const [usableMs, completeMs] = await page.evaluate('times');
  await page.waitForLoadState('networkidle');
  const loaded = await page.evaluate(`performance.getEntriesByType('resource').map(({ name }) => name)`);
  const scripts = loaded.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).arrayBuffer());
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  return { usableMs, completeMs, kb: Math.round(sizes.reduce((sum, size) => sum + size) / 1000) };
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
      'cold load to a usable composer': spread(loads.map(({ usableMs }) => usableMs)),
      'to its map names and whole list': spread(loads.map(({ completeMs }) => completeMs)),
      'county click to header, Georgia': spread(clicks),
    });
  });
}
