import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fillStudio } from '@server/testing/busy-studio';
import { expectWholeStudio, keptFacts } from '@server/testing/whole-studio';
import { emptyLocation } from '@server/testing/location';
import { runCommand } from '@server/testing/process';
import { freshLocation, startStudio } from '@server/testing/studio';
import { AGENCIES } from '@server/testing/client';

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
      stdout: expect.stringContaining('intact'),
    });
    await expectWholeStudio(await startStudio({ location }), facts);
  }
});

test('nothing is overwritten, and a file that is no backup is named as such', async () => {
  const studio = await startStudio();
  await studio.join(AGENCIES.athens);
  const file = await backUp(studio);
  const refusal = async (words, where) => {
    const { code, stderr } = await runCommand(words, where);
    expect(code).toBe(2);
    return stderr;
  };
  expect(await refusal(['backup', file], studio)).toContain('exists already');
  expect(await refusal(['restore', file], studio)).toContain('never overwrites');

  const location = await freshLocation();
  const whole = readFileSync(file);
  for (const content of ['', 'Not a database', whole.subarray(0, whole.length / 2)]) {
    writeFileSync(file, content);
    expect(await refusal(['restore', file], { location })).toContain('not a whole EAS Studio backup');
  }
  expect(await refusal(['restore', `${file}.gone`], { location })).toContain('no such file');
});
