import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { AGENCIES, overHttp, staff } from '@server/testing/client';
import { refusalOf, runCommand, spawnServer } from '@server/testing/process';
import { freshLocation } from '@server/testing/studio';

async function desk() {
  const location = await freshLocation();
  const run = async (command) =>
    (await runCommand([command], { location, env: { EAS_STUDIO_PORT: '0' } })).stdout.trim();
  onTestFinished(() => run('stop'));
  return { location, run };
}

test('two starts at once give one studio and one set-up link, and later its plain address', async () => {
  const { run } = await desk();
  const [link, again] = await Promise.all([run('start'), run('start')]);
  expect(again).toBe(link);
  const [address, token] = link.split('/set-up#');
  await staff(overHttp(address), token).join(AGENCIES.athens);
  expect(await run('start')).toBe(address);

  expect(await run('stop')).toContain('Stopped');
  await expect(fetch(address)).rejects.toThrow();
  expect(await run('stop')).toContain('No studio');
});

test('a start says why it failed, and a crash does not hinder the next', async () => {
  const { location, run } = await desk();
  const other = { dataDir: join(location.dataDir, 'other') };
  const server = await spawnServer(location, { words: ['--controlled'] });
  onTestFinished(() => server.kill());
  expect(await refusalOf(['start', '--port', new URL(server.address).port], { location: other })).toContain(
    'is in use',
  );

  await server.kill();
  expect((await fetch(new URL('/api/health', await run('start')))).status).toBe(200);
});

test('a setting that cannot be used is named', async () => {
  const choices = { location: await freshLocation(), env: { EAS_STUDIO_PORT: 'eighty' } };
  expect(await refusalOf(['start'], choices)).toContain('EAS_STUDIO_PORT');
});
