import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { emptyLocation } from '@server/testing/location';
import { withStore } from './open';

test('a commit is flushed through to the disk, on macOS too', async () => {
  const location = await emptyLocation();
  onTestFinished(location.remove);
  await withStore(location, {}, async ({ db }) => {
    expect((await sql`pragma synchronous`.execute(db)).rows).toEqual([{ synchronous: 2 }]);
    expect((await sql`pragma fullfsync`.execute(db)).rows).toEqual([{ fullfsync: 1 }]);
  });
});
