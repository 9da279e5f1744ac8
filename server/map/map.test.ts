import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listLog } from '@shared/api/log';
import { changeZones, getBasemapTile, getMapSettings, listZones, setBasemap, uploadBasemap } from '@shared/api/map';
import { BASEMAP_FILE_TYPE, NATIONAL_MAP } from '@shared/geography/basemap';
import { AGENCIES } from '@server/testing/client';
import { startStudio } from '@server/testing/studio';
import { pmtiles, VECTOR_TILE } from './testing/tile-files';

async function withHost() {
  const studio = await startStudio();
  const host = await studio.join(AGENCIES.athens);
  const upload = (body, credit) =>
    host.send(uploadBasemap, { body, query: { credit } }, { 'content-type': BASEMAP_FILE_TYPE });
  const tile = () => host.send(getBasemapTile, { params: { z: 12, x: 1112, y: 1558 } });
  return { studio, host, upload, tile };
}

describe('the basemap', () => {
  test('is off at first, and its server alone is added to the page’s policy, for pictures alone', async () => {
    const { studio, host } = await withHost();
    const policy = async () =>
      (await studio.app.inject({ url: '/compose', headers: { accept: 'text/html' } })).headers[
        'content-security-policy'
      ];
    const closed = await policy();
    expect(await host.call(getMapSettings)).toEqual({ zoneCount: 0 });
    await host.call(setBasemap, { body: { ...NATIONAL_MAP, address: 'http://127.0.0.1:9/{z}/{x}/{y}?key=hush' } });
    expect(await policy()).toBe(closed.replace("img-src 'self'", "img-src http://127.0.0.1:9 'self'"));
    expect(await policy()).not.toBe(closed);
    await host.call(setBasemap, { body: { kind: 'off' } });
    expect(await policy()).toBe(closed);
    const log = JSON.stringify(await host.call(listLog, { query: { mode: 'live' } }));
    expect(log).toContain('The basemap is on, from http://127.0.0.1:9"');
    expect(log).not.toContain('hush');
  });

  test('takes no address that is not one server’s tiles', async () => {
    const { host } = await withHost();
    const faults = {
      'ftp://localhost/{z}/{x}/{y}': /begins with https/,
      'https://{s}.localhost/{z}/{x}/{y}': /one server/,
      'https://*.localhost/{z}/{x}/{y}': /one server/,
      'https://localhost;script-src/{z}/{x}/{y}': /one server/,
      'https://localhost/{z}/{x}': /Put \{z\}/,
      'https://localhost/{z}/{x}/{y}{r}': /Only \{z\}/,
    };
    for (const [address, fault] of Object.entries(faults)) {
      expect((await host.send(setBasemap, { body: { ...NATIONAL_MAP, address } })).body.message).toMatch(fault);
    }
  });

  test('from a file is served by the tile, and outlasts a bad file', async () => {
    const { studio, host, upload, tile } = await withHost();
    expect((await tile()).status).toBe(404);
    expect((await upload(pmtiles({ attribution: '<a href="/">&copy; Test Survey</a>' }))).status).toBe(200);
    const refusals = [
      [Buffer.from('SQLite format 3'), /not a PMTiles file/],
      [pmtiles().subarray(0, -1), /cut short/],
      [pmtiles(), /a credit must be given/],
    ];
    for (const [file, reason] of refusals) expect((await upload(file)).body.message).toMatch(reason);
    const { basemap } = await host.call(getMapSettings);
    expect(basemap).toMatchObject({ credit: '© Test Survey', maxZoom: 14, layers: ['earth', 'water', 'roads'] });
    expect((await tile()).bytes).toEqual(VECTOR_TILE);
    expect((await readdir(studio.context.dataDir)).filter((name) => name.includes('pmtiles'))).toHaveLength(1);
  });

  test('can be a file that was copied to the data folder, and one that has gone is said to be missing', async () => {
    const { studio, host, tile } = await withHost();
    const [path, body] = [join(studio.context.dataDir, 'basemap.pmtiles'), { kind: 'file', credit: 'Test Survey' }];
    expect((await host.send(setBasemap, { body })).body.message).toMatch(/There is no basemap.pmtiles in/);
    await writeFile(path, pmtiles({ tile: Buffer.from('a picture'), layers: [] }));
    await host.call(setBasemap, { body });
    expect(await tile()).toMatchObject({ body: 'a picture', headers: { 'content-type': 'image/png' } });
    await rm(path);
    expect((await tile()).body.message).toMatch(/missing from this server/);
  });
});

test('zones are kept by name for one agency, and a refused change leaves them as they were', async () => {
  const { studio, host } = await withHost();
  const corners = [
    [39.45, -82.24],
    [39.47, -82.22],
    [39.44, -82.2],
  ];
  const zone = (name, county = '39009') => ({ name, counties: [county], polygons: [corners] });
  await host.call(changeZones, { body: { save: [zone('Zone 10'), zone('Zone 2'), zone('Old')] } });
  await host.call(changeZones, { body: { save: [zone('Zone 2', '39105')], remove: ['Old'] } });
  const refusals = [
    [[zone('Atlanta', '13121')], /outside Ohio/],
    [[zone('A'), zone('A')], /same name/],
    [[{ ...zone('A'), polygons: [corners.slice(1)] }], /3 to 99 corners/],
    [Array.from({ length: 1000 }, (_, at) => zone(`${at}`)), /can keep 1000 zones/],
  ];
  for (const [save, reason] of refusals) {
    expect((await host.send(changeZones, { body: { save, remove: ['Zone 2'] } })).body.message).toMatch(reason);
  }
  expect(await host.call(listZones)).toEqual([zone('Zone 2', '39105'), zone('Zone 10')]);
  expect(await host.call(getMapSettings)).toEqual({ zoneCount: 2 });
  expect(await (await studio.join(AGENCIES.gallia)).call(listZones)).toEqual([]);
});
