import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { setBackupFolder } from '@shared/api/readiness';
import { AGENCIES, overHttp, staff } from '@server/testing/client';
import { refusalOf, runCommand, spawnServer } from '@server/testing/process';
import { freshLocation } from '@server/testing/studio';

const eventually = (expectation) => vi.waitFor(expectation, { timeout: 25_000, interval: 100 });

function hasEnded(pid) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may be there to collect an orphan that has ended.
    return process.platform === 'linux' && readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return true;
  }
}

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

/** Starts a studio in the background, each of whose processes notes its number and command. */
async function watchedStudio(more = '') {
  const { location, run } = await desk();
  const [noted, script] = [join(location.dataDir, 'processes'), join(location.dataDir, 'note.cjs')];
  writeFileSync(
    script,
    `if (require('node:worker_threads').isMainThread) {
      require('node:fs').appendFileSync(${JSON.stringify(noted)}, process.argv[2] + ' ' + process.pid + '\\n');
      ${more}
    }`,
  );
  await runCommand(['start', '--port', '0'], { location, env: { NODE_OPTIONS: `--require "${script}"` } });
  const pids = (command) =>
    [...readFileSync(noted, 'utf8').matchAll(new RegExp(`^${command} (\\d+)`, 'gm'))].map(([, pid]) => Number(pid));
  const output = () => readFileSync(join(location.dataDir, 'output.txt'), 'utf8');
  const addresses = () => [...output().matchAll(/is at (\S+),/g)].map(([, address]) => address);
  const keeperEnds = () => eventually(() => expect(hasEnded(pids('keep')[0])).toBe(true));
  return { run, pids, output, addresses, keeperEnds };
}

test('a studio that crashes comes back by itself, and one that is stopped does not', async () => {
  const { run, pids, output, addresses, keeperEnds } = await watchedStudio();
  process.kill(pids('serve')[0], 'SIGKILL');
  await eventually(() => expect(addresses()).toHaveLength(2));
  expect((await fetch(new URL('/api/health', addresses()[1]))).status).toBe(200);
  expect(output()).toMatch(/crashed at .* \(SIGKILL\)/);

  expect(await run('stop')).toContain('Stopped');
  await keeperEnds();
  expect(pids('serve')).toHaveLength(2);
});

test('a studio outlives its keeper, and can still be stopped', async () => {
  const { run, pids, output, addresses, keeperEnds } = await watchedStudio();
  process.kill(pids('keep')[0], 'SIGKILL');
  await keeperEnds();
  expect((await fetch(new URL('/api/health', addresses()[0]))).status).toBe(200);
  expect(await run('stop')).toContain('Stopped');
  expect(output()).not.toContain('Error');
});

test('a studio that cannot stay up is left down, and its output says so', async () => {
  const { pids, output, keeperEnds } = await watchedStudio(`
    const { log } = console;
    if (process.argv[2] === 'serve') console.log = (text) => (log(text), setImmediate(process.exit, 1));`);
  await keeperEnds();
  expect(pids('serve')).toHaveLength(5);
  expect(output()).toContain('stays down');
});

test('the built server refuses its own folder for backups', async () => {
  const [address, token] = (await (await desk()).run('start')).split('/set-up#');
  const athens = await staff(overHttp(address), token).join(AGENCIES.athens);
  const { body } = await athens.send(setBackupFolder, { body: { folder: resolve('dist/server') } });
  expect(body.message).toContain('an upgrade removes');
});

test('a setting that cannot be used is named', async () => {
  const choices = { location: await freshLocation(), env: { EAS_STUDIO_PORT: 'eighty' } };
  expect(await refusalOf(['start'], choices)).toContain('EAS_STUDIO_PORT');
});
