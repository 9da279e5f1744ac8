import { once } from 'node:events';
import { createServer } from 'node:http';
import { setBasemap } from '@shared/api/map';
import { pmtiles } from '@server/map/testing/tile-files';
import { AGENCIES } from '@server/testing/client';
import { expect, test } from './support/fixtures';
import { picture } from './support/look';
import { drawPlume, findPlace } from './support/map';
import { compose, expectAccessible, goTo, review, sitDown } from './support/steps';

const TILE = `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256" fill="none"><path d="M0 0H256V256H0Z"
  fill="#eef2e2"/><path d="M60 0Q120 128 60 256" stroke="#7db4dc" stroke-width="5"/><path d="M0 90H256M190 0V256"
  stroke="#c96" stroke-width="2"/></svg>`;

/** Answers nothing while it is `silent`. */
async function startTileServer() {
  const server = createServer((request, response) => {
    tiles.asked.push(request.url);
    if (!tiles.silent) response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(TILE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const tiles = {
    address: `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}`,
    asked: [],
    silent: false,
    stop: () => server.close().closeAllConnections(),
  };
  return tiles;
}

const colorsPainted = (page) =>
  page.locator('.leaflet-pane canvas').evaluateAll((canvases) => {
    const pixels = canvases.at(-1)?.getContext('2d').getImageData(0, 0, 500, 500).data.buffer;
    return new Set(new Uint32Array(pixels)).size;
  });

test('a tile server is credited under the map, and holds nothing up when it falls silent', async ({ page, studio }) => {
  const tiles = await startTileServer();
  await sitDown(page, await studio.join(AGENCIES.athens), '/settings/map');
  await page.getByLabel('Another tile server').check();
  await page.getByLabel('Tile address').fill(tiles.address);
  await page.getByLabel('Credit').fill('Test <b>Survey</b>');
  const reloaded = page.waitForEvent('load');
  await page.getByRole('button', { name: 'Use this basemap' }).click();
  await reloaded;
  await expect(page.getByRole('button', { name: 'Turn the basemap off' })).toBeVisible();
  await picture(page, 'basemap settings');

  await goTo(page, 'Compose');
  await drawPlume(page, 'Nelsonville');
  await expect(page.getByText('Test <b>Survey</b>')).toBeVisible();
  // The tile that Nelsonville is in, at either zoom.
  await expect.poll(() => tiles.asked.join(' ')).toMatch(/\/12\/1112\/1558|\/13\/2224\/3117/);
  await picture(page, 'basemap pictures');
  await expectAccessible(page);

  tiles.silent = true;
  await findPlace(page, 'Pomeroy');
  await compose(page);
  await review(page);
  await expect(page.getByText(/Towns inside: Nelsonville/)).toBeVisible();
  tiles.stop();
  await expect(page.getByText('The basemap has not come for this view')).toBeVisible();
  await picture(page, 'basemap dead');
});

test('a PMTiles file is drawn with no other server, until it is turned off', async ({ page, studio }) => {
  const host = await studio.join(AGENCIES.athens);
  await sitDown(page, host, '/settings/map');
  await page.getByLabel('A PMTiles file').check();
  const buffer = pmtiles({ attribution: 'Test Survey' });
  await page.locator('[accept=".pmtiles"]').setInputFiles({ name: 'ohio.pmtiles', mimeType: '', buffer });
  await expect(page.getByText('A file of 1 KB')).toBeVisible();

  await goTo(page, 'Compose');
  await drawPlume(page, 'Nelsonville');
  await expect(page.getByText('Test Survey')).toBeVisible();
  await expect.poll(() => colorsPainted(page)).toBeGreaterThan(3);
  await picture(page, 'basemap vectors');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Zoom out' }).click();
  await picture(page, 'basemap vectors dark');
  await host.call(setBasemap, { body: { kind: 'off' } });
  await expect(page.locator('.leaflet-pane canvas')).toHaveCount(0);
  await picture(page, 'basemap off');
});
