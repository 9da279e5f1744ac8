import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AGENCIES, connect, overHttp, staff } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { spawnServer } from '@server/testing/process';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, expectLogged, loggedAlert, transmission, WHOLE_ALERT } from './support/sound';
import { compose, review, sitDown, transmit } from './support/steps';
import { startWine } from './support/wine';

test.describe.configure({ timeout: 600_000 });

function npm(words, cwd = process.cwd()) {
  execFileSync(process.execPath, [process.env.npm_execpath, '--loglevel=error', ...words], { cwd, stdio: 'inherit' });
}

/** Sets a new studio up and puts an alert on air. Gives the desk that sent it. */
async function setUpAndSend({ page, pulse }, { address, token }) {
  const athens = await staff(overHttp(address), token).join(AGENCIES.athens);
  await sitDown(page, athens, `${address}/compose`);
  await chooseDevices(page);
  await compose(page, { counties: ['Athens'] });
  await review(page);
  const encoder = await pulse.record('encoder');
  await transmit(page);
  await expect(transmission(page)).toContainText('Played', WHOLE_ALERT);
  await expectLogged(athens, { status: 'sent' });
  expect((await encoder.stop()).decoded()).toEqual([...(await loggedAlert(athens)).headers, ...EOMS]);
  await page.close();
  return athens;
}

const SOURCES = {
  'the tarball'(folder) {
    // To build again would take `dist` from under the other tests.
    npm(['pack', '--ignore-scripts', '--pack-destination', folder]);
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': () => `git+${pathToFileURL(process.cwd()).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(
    `installed from ${name}, outside the checkout, it sends an alert`,
    { tag: '@install' },
    async ({ page, pulse }) => {
      const location = await emptyLocation();
      writeFileSync(join(location.dataDir, 'package.json'), '{}');
      npm(['install', source(location.dataDir)], location.dataDir);

      const server = await spawnServer(location, { command: join(location.dataDir, 'node_modules/.bin/eas-studio') });
      try {
        await setUpAndSend({ page, pulse }, server);
      } finally {
        await server.kill();
        await location.remove();
      }
    },
  );
}

test(
  'installed under Wine, it sends an alert, which a crash, an upgrade and an uninstall keep',
  { tag: '@install' },
  async ({ page, pulse }) => {
    const wine = await startWine();
    const installer = join(wine.folder, 'eas-studio-setup.exe');
    const [home, program] = [join(wine.appData, 'Local/eas-studio'), join(wine.appData, 'Local/Programs/EAS Studio')];
    const menu = join(wine.appData, 'Roaming/Microsoft/Windows/Start Menu/Programs');
    const [entry, atSignIn] = [join(menu, 'EAS Studio.lnk'), join(menu, 'StartUp/EAS Studio.lnk')];
    const said = () => readFileSync(join(home, 'installer.txt'), 'latin1');
    const addresses = () => readFileSync(join(home, 'Data/output.txt'), 'utf8').match(/(?<=is at )[^,]+/g);
    const expectAlertAt = (address, { cookie }) => expectLogged(connect(overHttp(address), cookie), { status: 'sent' });

    try {
      npm(['run', 'package', '--', '--uncompressed', '--out', installer]);
      mkdirSync(home, { recursive: true });
      writeFileSync(join(home, 'settings.txt'), 'EAS_STUDIO_PORT=0\r\n');
      expect(await wine.run(installer, '/S', '/SIGNIN')).toBe(0);
      const [address, token] = (await wine.click(entry)).split('/set-up#');
      const athens = await setUpAndSend({ page, pulse }, { address, token });

      wine.crashServer();
      await expect.poll(addresses, { timeout: 60_000 }).toHaveLength(2);
      await expectAlertAt(addresses()[1], athens);

      expect(await wine.run(installer, '/S')).toBe(0);
      expect(said()).toMatch(/Stopped the studio.*Backed the data up/s);
      expect(addresses()).toHaveLength(3);
      const upgraded = await wine.click(atSignIn);
      await expectAlertAt(upgraded, athens);

      await wine.run(join(program, 'Uninstall.exe'), '/S');
      await expect.poll(said, { timeout: 60_000 }).toMatch(/are kept in C:.*\\Local\\eas-studio\\Data/);
      expect([program, entry, atSignIn].filter((path) => existsSync(path))).toEqual([]);
      await expect(fetch(upgraded)).rejects.toThrow();

      const [backup] = readdirSync(join(home, 'Data/upgrades'));
      const restored = join(wine.folder, 'restored');
      execFileSync(process.execPath, [
        'dist/server/cli.js',
        'restore',
        join(home, 'Data/upgrades', backup),
        '--data',
        restored,
      ]);
      for (const dataDir of [join(home, 'Data'), restored]) {
        const server = await spawnServer({ dataDir });
        await expectAlertAt(server.address, athens).finally(() => server.kill());
      }
    } finally {
      wine.stop();
    }
  },
);
