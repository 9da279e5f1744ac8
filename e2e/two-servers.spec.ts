import { AGENCIES, overHttp, staff } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { runCommand, spawnServer } from '@server/testing/process';
import { sendRequest, takeRequest } from './support/agencies';
import { startBalancer } from './support/balancer';
import { expect, test } from './support/fixtures';
import { chooseDevices, transmission, WHOLE_ALERT } from './support/sound';
import { compose, review, sitDown, transmit } from './support/steps';

test('two servers on one database share a request and a log, and the pages outlive either', async ({
  page,
  otherDesk,
}) => {
  test.skip(!process.env.TEST_POSTGRES_URL, 'Needs PostgreSQL, which npm test starts');
  const location = await emptyLocation(process.env.TEST_POSTGRES_URL);
  const servers = await Promise.all([spawnServer(location), spawnServer(location)]);
  const ports = servers.map(({ address }) => new URL(address).port);
  const [countyDoor, stateDoor] = [await startBalancer(ports), await startBalancer(ports.toReversed())];

  try {
    // Each start prints a new link, and only the newest works.
    await servers[0].kill();
    servers[0] = await spawnServer(location, { port: ports[0] });
    const { join } = staff(overHttp(servers[1].address), servers[0].token);

    const gema = await otherDesk();
    await sitDown(gema, await join(AGENCIES.gema), `${stateDoor.address}/compose`);
    await chooseDevices(gema);
    await sitDown(page, await join(AGENCIES.fulton), `${countyDoor.address}/compose`);
    await compose(page, { counties: ['Fulton'], message: 'Stay indoors.' });
    await review(page);
    await sendRequest(page);
    await gema.getByRole('link', { name: 'Open the request' }).click();
    await expect(page.getByRole('main')).toContainText('Opened by');

    await servers[0].kill();
    await takeRequest(gema);
    await expect(page.getByRole('main')).toContainText('Taken by');
    servers[0] = await spawnServer(location, { port: ports[0] });

    await review(gema);
    await transmit(gema);
    await servers[1].kill();
    await expect(transmission(gema)).toContainText('Played', WHOLE_ALERT);
    await expect(gema.getByRole('main')).toContainText('Played, no return input');
    await expect(page.getByRole('main')).toContainText('Played, no return input');
    expect(await runCommand(['verify-log'], { location })).toMatchObject({ code: 0 });
  } finally {
    for (const door of [countyDoor, stateDoor]) door.stop();
    await Promise.all(servers.map((server) => server.kill()));
    await location.remove();
  }
});
