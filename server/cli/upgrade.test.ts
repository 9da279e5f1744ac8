import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { SQLITE_FILE } from '@server/database/sqlite';
import { connectSqlite } from '@server/database/sqlite-connection';
import { emptyLocation } from '@server/testing/location';
import { refusalOf, runCommand } from '@server/testing/process';
import { freshLocation, startStudio } from '@server/testing/studio';
import { expectWholeStudio } from '@server/testing/whole-studio';

const FIRST_RELEASE = 'server/database/testing/0.1.0';

async function oldStudio() {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  const file = join(location.dataDir, SQLITE_FILE);
  writeFileSync(file, gunzipSync(readFileSync(`${FIRST_RELEASE}.sqlite.gz`)));
  return { location, file, upgrades: join(location.dataDir, 'upgrades') };
}

async function migrationsIn(file) {
  const database = await connectSqlite(file);
  const { length } = database.prepare('select name from kysely_migration').all([]);
  database.close();
  return length;
}

test('the backup is of the data as the old version left it, and restores whole', async () => {
  const { location, file, upgrades } = await oldStudio();
  const before = await migrationsIn(file);
  const { stdout } = await runCommand(['upgrade'], { location });
  const backup = join(upgrades, readdirSync(upgrades)[0]);
  expect(stdout).toContain(backup);
  expect(statSync(backup).mode & 0o777).toBe(0o600);
  expect(await migrationsIn(backup)).toBe(before);
  expect(await migrationsIn(file)).toBeGreaterThan(before);

  const restored = await freshLocation();
  expect((await runCommand(['restore', backup], { location: restored })).code).toBe(0);
  const facts = JSON.parse(readFileSync(`${FIRST_RELEASE}.json`, 'utf8'));
  await expectWholeStudio(await startStudio({ location: restored }), facts);
});

test('with no backup there is no upgrade', async () => {
  const { location, file, upgrades } = await oldStudio();
  const before = await migrationsIn(file);
  writeFileSync(upgrades, 'in the way');
  expect(await refusalOf(['upgrade'], { location })).toContain('cannot be backed up');
  expect(await migrationsIn(file)).toBe(before);
});

test('data that a running studio has open is not changed under it', async () => {
  const { location, file, upgrades } = await oldStudio();
  const before = await migrationsIn(file);
  const oldServer = await connectSqlite(file);
  onTestFinished(() => oldServer.close());
  expect(await refusalOf(['upgrade'], { location })).toContain('is running on that data');
  expect([await migrationsIn(file), readdirSync(upgrades)]).toEqual([before, []]);
});

test.runIf(process.env.TEST_POSTGRES_URL)(
  'on PostgreSQL it says that it made no backup, and changes nothing',
  async () => {
    const location = await freshLocation();
    expect((await runCommand(['upgrade'], { location })).stdout).toContain('No backup was made');
    expect(await refusalOf(['verify-log'], { location })).toContain('no studio');
  },
);
