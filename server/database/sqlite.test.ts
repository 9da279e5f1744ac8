import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { emptyLocation } from '@server/testing/location';
import { refusalOf, runCommand } from '@server/testing/process';
import { withStore } from './open';

test('a commit is flushed through to the disk, on macOS too', async () => {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  await withStore(location, {}, async ({ db }) => {
    expect((await sql`pragma synchronous`.execute(db)).rows).toEqual([{ synchronous: 2 }]);
    expect((await sql`pragma fullfsync`.execute(db)).rows).toEqual([{ fullfsync: 1 }]);
  });
});

test('text is not cut short at a NUL', async () => {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  await withStore(location, {}, async ({ db }) => {
    expect((await sql`select ${'one\0two'} as text`.execute(db)).rows).toEqual([{ text: 'one\uFFFDtwo' }]);
  });
});

test('a binding that does not load is named, and neither the data folder nor the backup is blamed', async () => {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  const file = join(location.dataDir, 'backup.sqlite');
  await withStore(location, {}, async () => undefined);
  expect((await runCommand(['backup', file], { location })).code).toBe(0);

  for (const words of [['serve'], ['backup', `${file}.2`], ['restore', file]]) {
    const refusal = await refusalOf(words, { location, env: { NODE_OPTIONS: '--no-addons' } });
    expect(refusal).toMatch(/^SQLite cannot be loaded by Node \d+.*install the studio again/);
  }
});
