import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AGENCIES, overHttp, staff } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { spawnServer } from '@server/testing/process';
import { expect, test } from './support/fixtures';
import { chooseDevices, EOMS, expectLogged, loggedAlert, transmission, WHOLE_ALERT } from './support/sound';
import { compose, review, sitDown, transmit } from './support/steps';

function npm(words, cwd) {
  execFileSync(process.execPath, [process.env.npm_execpath, ...words, '--loglevel=error'], { cwd, stdio: 'inherit' });
}

const SOURCES = {
  'the tarball'(folder) {
    npm(['pack', '--pack-destination', folder], process.cwd());
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': () => `git+${pathToFileURL(process.cwd()).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(
    `installed from ${name}, outside the checkout, it sends an alert`,
    { tag: '@install' },
    async ({ page, pulse }) => {
      test.setTimeout(1_200_000);
      const location = await emptyLocation();
      writeFileSync(join(location.dataDir, 'package.json'), '{}');
      npm(['install', source(location.dataDir)], location.dataDir);

      const server = await spawnServer(location, { command: join(location.dataDir, 'node_modules/.bin/eas-studio') });
      try {
        const athens = await staff(overHttp(server.address), server.token).join(AGENCIES.athens);
        await sitDown(page, athens, `${server.address}/compose`);
        await chooseDevices(page);
        await compose(page, { counties: ['Athens'] });
        await review(page);
        const encoder = await pulse.record('encoder');
        await transmit(page);
        await expect(transmission(page)).toContainText('Played', WHOLE_ALERT);
        await expectLogged(athens, { status: 'sent' });
        expect((await encoder.stop()).decoded()).toEqual([...(await loggedAlert(athens)).headers, ...EOMS]);
      } finally {
        await page.close();
        await server.kill();
        await location.remove();
      }
    },
  );
}
