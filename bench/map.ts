import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { releaseAlert } from '@shared/api/alerts';
import { geoJson, ragged } from '@shared/zones/testing/files';
import { orderMaker } from '@server/testing/orders';
import { goTo, sitDown } from '../e2e/support/steps';
import { spread, timeMs } from './figures';
import { withBrowser } from './running-browser';

const QUERIES = ['Macon', 'saint marys', 'Warner Robins', '30339', '33.749, -84.388', 'Zone 250', 'Jefferson County'];
const [ZONES, POINTS, ACROSS] = [500, 2000, 25];
const BETWEEN_RELEASES_MS = 250;

/** From each key to just after the frame that shows its matches. */
async function keys(page) {
  const box = page.getByRole('searchbox');
  await box.fill('Atlanta');
  await page.getByText('Town in Fulton County').first().waitFor();
  await page.evaluate(`window.times = []; addEventListener('keydown', ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - timeStamp))), true)`);
  for (const query of QUERIES) {
    await box.evaluate((input) => input.select());
    await box.pressSequentially(query, { delay: 150 });
  }
  const times = await page.evaluate('times');
  await box.fill('');
  return times;
}

/** The time between frames while the map is dragged to and fro, with every zone in sight. */
async function pans(page) {
  await page.getByRole('radio', { name: 'Zones' }).check();
  await page.getByRole('checkbox', { name: /^Zone 500/ }).waitFor();
  const { x, y, width, height } = await page.getByRole('group', { name: /^Map of/ }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.evaluate(`window.gaps = []; let last;
    requestAnimationFrame(function tick(now) { if (last) gaps.push(now - last); last = now; requestAnimationFrame(tick); })`);
  for (let drag = 0; drag < 10; drag++) {
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + (drag % 2 ? 0 : 100), y + height / 2, { steps: 20 });
    await page.mouse.up();
  }
  return page.evaluate('gaps');
}

/** From choosing the file to the saved list, less the time that she looks at the preview. */
async function importFile(page, path) {
  const save = page.getByRole('button', { name: `Save ${ZONES} zones` });
  await page.getByRole('button', { name: 'Import zones' }).waitFor();
  return timeMs(async () => {
    await page.locator('[accept*=".kmz"]').setInputFiles(path);
    await save.click({ timeout: 90_000 });
    await page.getByRole('button', { name: `Delete all ${ZONES}` }).waitFor();
  });
}

async function releasesDuring(desk, nextOrder, work) {
  const times = [];
  let busy = true;
  const done = work().finally(() => (busy = false));
  while (busy) {
    let alert;
    times.push(await timeMs(async () => (alert = await desk.call(releaseAlert, { body: nextOrder() }))));
    await desk.report(alert, { type: 'started' });
    await sleep(BETWEEN_RELEASES_MS);
  }
  await done;
  return times;
}

export function benchMap() {
  return withBrowser(async ({ gema, open }) => {
    const zones = Array.from({ length: ZONES }, (_, at) => [
      `Zone ${at + 1}`,
      [[ragged(-84.5 + (at % ACROSS) * 0.08, 31.5 + Math.floor(at / ACROSS) * 0.07, 0.025, POINTS, at + 1)]],
    ]);
    const file = geoJson(Object.fromEntries(zones));
    const folder = await mkdtemp(join(tmpdir(), 'zones-'));
    const path = join(folder, 'zones.geojson');
    await writeFile(path, file);

    const page = await open();
    await sitDown(page, gema, '/settings/map');
    const importMs = await importFile(page, path);
    await goTo(page, 'Compose');
    const [keyTimes, frames] = [await keys(page), await pans(page)];

    const nextOrder = await orderMaker(gema);
    await page.goto('/settings/map');
    const releases = await releasesDuring(gema, nextOrder, () => importFile(page, path));
    await rm(folder, { recursive: true });

    console.log(`The map of Georgia, with ${ZONES} zones of ${POINTS} points from ${Math.round(file.length / 1e6)} MB`);
    console.table({
      'import, to the saved list': spread([importMs]),
      'search: key to matches': spread(keyTimes),
      'frame, while panning the zones': spread(frames),
      'release, during an import': spread(releases),
    });
  });
}
