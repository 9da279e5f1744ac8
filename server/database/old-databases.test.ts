import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { writeBackup } from '@server/backup/write-backup';
import { fillStandby, fillStudio } from '@server/testing/busy-studio';
import { emptyLocation } from '@server/testing/location';
import { runCommand } from '@server/testing/process';
import { freshLocation, startStudio } from '@server/testing/studio';
import { expectWholeStudio, keptFacts } from '@server/testing/whole-studio';
import { VERSION } from '@server/version';
import { SQLITE_FILE } from './sqlite';

/** One database for each release, with the facts that it holds. Its accounts and signing key are a test's own. */
const KEPT = join(import.meta.dirname, 'testing');
const versions = () => readdirSync(KEPT).flatMap((name) => /^(.*)\.sqlite\.gz$/.exec(name)?.[1] ?? []);

test('this version has a kept database (KEEP_DATABASE=1 makes it)', async () => {
  const kept = join(KEPT, `${VERSION}.sqlite.gz`);
  if (process.env.KEEP_DATABASE && !existsSync(kept)) {
    const studio = await startStudio();
    const filled = await fillStudio(studio);
    const facts = { ...keptFacts(filled), standby: await fillStandby(studio, filled.gema) };
    const file = join(studio.location.dataDir, 'kept.sqlite');
    await writeBackup(studio.context, file);
    writeFileSync(kept, gzipSync(readFileSync(file), { level: 9 }));
    writeFileSync(join(KEPT, `${VERSION}.json`), `${JSON.stringify(facts, null, 2)}\n`);
  }
  expect(versions()).toContain(VERSION);
});

test.each(versions())('a database made by %s opens whole, and restores whole', async (version) => {
  const facts = JSON.parse(readFileSync(join(KEPT, `${version}.json`), 'utf8'));
  const inPlace = await emptyLocation();
  onTestFinished(inPlace.remove);
  const file = join(inPlace.dataDir, SQLITE_FILE);
  writeFileSync(file, gunzipSync(readFileSync(join(KEPT, `${version}.sqlite.gz`))));

  const restored = await freshLocation();
  expect((await runCommand(['restore', file], { location: restored })).code).toBe(0);
  for (const location of [inPlace, restored]) await expectWholeStudio(await startStudio({ location }), facts);
});
