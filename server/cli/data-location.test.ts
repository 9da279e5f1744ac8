import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { withStore } from '@server/database/open';
import { SQLITE_FILE } from '@server/database/sqlite';
import { AGENCIES } from '@server/testing/client';
import { emptyLocation } from '@server/testing/location';
import { refusalOf, runCommand } from '@server/testing/process';
import { freshLocation, startStudio } from '@server/testing/studio';

const PAGE_BYTES = 4096;

/** A studio on SQLite that has been set up and stopped. */
async function stoppedStudio() {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  const studio = await startStudio({ location });
  const { person } = await studio.join(AGENCIES.athens);
  await studio.app.close();
  return { location, person, file: join(location.dataDir, SQLITE_FILE) };
}

async function damage({ location, file }, table) {
  const { rows } = await withStore(location, {}, ({ db }) =>
    sql`select rootpage from sqlite_master where name = ${table}`.execute(db),
  );
  writeFileSync(file, readFileSync(file).fill(0, (rows[0].rootpage - 1) * PAGE_BYTES, rows[0].rootpage * PAGE_BYTES));
}

test('a place with no studio is not taken for an empty one, and none is made there', async () => {
  const location = await freshLocation();
  const file = join(location.dataDir, 'backup');
  for (const words of [['verify-log'], ['backup', file], ['recover', 'anyone'], ['verify-log']]) {
    expect(await refusalOf(words, { location })).toContain('There is no studio in');
  }
  expect(existsSync(file)).toBe(false);
});

test('a database that was cut to nothing is not intact', async () => {
  const { location, file } = await stoppedStudio();
  writeFileSync(file, '');
  expect(await refusalOf(['verify-log'], { location })).toContain('There is no studio in');
});

test.each(['log_head', 'plan_versions'])(
  'a server does not start on a damaged %s table, and says why',
  async (table) => {
    const studio = await stoppedStudio();
    await damage(studio, table);
    expect(await refusalOf(['serve', '--port', '0'], studio)).toMatch(/is damaged .* restore a backup/);
  },
);

test('each command names a damaged database, and blames no other file', async () => {
  const studio = await stoppedStudio();
  await damage(studio, 'log');
  const { dataDir } = studio.location;
  for (const words of [['verify-log'], ['backup', join(dataDir, 'backup')], ['recover', studio.person.username]]) {
    expect(await refusalOf(words, studio)).toContain(`The database in ${dataDir} is damaged`);
  }
  expect(JSON.parse((await runCommand(['verify-log', '--json'], studio)).stdout).error).toContain('is damaged');
});

test.skipIf(process.platform === 'win32')('only its owner can read the database', async () => {
  expect(statSync((await stoppedStudio()).file).mode & 0o777).toBe(0o600);
});

test('an empty --data does not mean the current folder', async () => {
  expect(await refusalOf(['serve', '--port', '0', '--data', ''])).toContain('--data is empty');
});
