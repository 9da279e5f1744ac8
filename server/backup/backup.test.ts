import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fillStudio } from '@server/testing/busy-studio';
import { expectWholeStudio, keptFacts } from '@server/testing/whole-studio';
import { emptyLocation } from '@server/testing/location';
import { refusalOf, runCommand, spawnServer } from '@server/testing/process';
import { freshLocation, startStudio } from '@server/testing/studio';
import { AGENCIES } from '@server/testing/client';
import { writeBackup } from './write-backup';

async function backUp(studio) {
  const file = join(studio.location.dataDir, 'backup.sqlite');
  expect(await runCommand(['backup', file], studio)).toMatchObject({ code: 0 });
  return file;
}

test('a backup of a running studio brings back everything, on this database and on SQLite', async () => {
  const studio = await startStudio();
  const facts = keptFacts(await fillStudio(studio));
  const file = await backUp(studio);

  const sqlite = await emptyLocation();
  onTestFinished(sqlite.remove);
  for (const location of [await freshLocation(), sqlite]) {
    expect(await runCommand(['restore', file], { location })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/log ends at 2027-01-12T.*intact/s),
    });
    await expectWholeStudio(await startStudio({ location }), facts);
  }
});

test('nothing is overwritten, and a file that is no backup is named as such', async () => {
  const studio = await startStudio();
  await studio.join(AGENCIES.athens);
  const file = await backUp(studio);
  expect(await refusalOf(['backup', file], studio)).toContain('exists already');
  expect(await refusalOf(['restore', file], studio)).toContain('never overwrites');

  const location = await freshLocation();
  const whole = readFileSync(file);
  for (const content of ['', 'Not a database', whole.subarray(0, whole.length / 2)]) {
    writeFileSync(file, content);
    expect(await refusalOf(['restore', file], { location })).toContain('not a whole EAS Studio backup');
  }
  expect(await refusalOf(['restore', `${file}.gone`], { location })).toContain('no such file');
  expect(await refusalOf(['restore', location.dataDir], { location })).toContain('is a folder');
  expect(await refusalOf(['verify-log'], { location }), 'after those refusals').toContain('no studio');
  expect(await refusalOf(['backup', join(location.dataDir, 'gone', 'file')], studio)).toContain('does not exist');
});

test('a backup of a broken log is written, and fails with the entry named', async () => {
  const studio = await startStudio();
  await studio.join(AGENCIES.athens);
  await studio.context.db.updateTable('log_head').set({ hash: 'altered' }).execute();
  const file = join(studio.location.dataDir, 'backup.sqlite');
  const { code, stderr } = await runCommand(['backup', file], studio);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/log is broken.*Entry \d+ has been altered/)]);
  expect(readdirSync(studio.location.dataDir)).toContain('backup.sqlite');
});

test('a restore waits until the server on its target has been stopped', async () => {
  const studio = await startStudio();
  await studio.join(AGENCIES.athens);
  const [file, location] = [await backUp(studio), await freshLocation()];
  const server = await spawnServer(location);
  onTestFinished(() => server.kill());
  expect(await refusalOf(['restore', file], { location })).toContain('is running on that data');
  await server.kill();
  expect((await runCommand(['restore', file], { location })).code).toBe(0);
});

test('a backup from before set-up says so, and restores', async () => {
  const studio = await startStudio();
  const file = join(studio.location.dataDir, 'backup.sqlite');
  expect((await runCommand(['backup', file], studio)).stderr).toContain('has not been set up');
  expect((await runCommand(['restore', file], { location: await freshLocation() })).stdout).toContain('log is empty');
});

test('a backup is written straight to its file, and one that is stopped leaves nothing', async () => {
  const { context } = await startStudio();
  const { dataDir, remove } = await emptyLocation();
  onTestFinished(remove);
  const file = join(dataDir, 'backup.sqlite');
  await expect(writeBackup(context, file, AbortSignal.abort(new Error('Stopped')))).rejects.toThrow('Stopped');
  expect(readdirSync(dataDir)).toEqual([]);

  await writeBackup(context, file);
  // Byte 18 is 2 in a file with a write-ahead log, whose last step can fail unnoticed on a full disk.
  expect(readFileSync(file)[18]).toBe(1);
});
