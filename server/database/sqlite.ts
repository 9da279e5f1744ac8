import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SqliteAdapter, SqliteDialect, type Dialect } from 'kysely';
import { errorCode } from '@server/failure';
import { remembered } from './remembered';

export const SQLITE_FILE = 'studio.sqlite';

/** SQLite can undo a schema change, though kysely assumes not. A crash while migrating must not leave half a schema. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** The file will hold keys, and SQLite would make it readable by everyone. Its side files take their mode from it. */
async function makePrivateFile(dataDir: string): Promise<void> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await writeFile(join(dataDir, SQLITE_FILE), '', { flag: 'wx', mode: 0o600 }).catch((error: unknown) => {
    if (errorCode(error) !== 'EEXIST') throw error;
  });
}

export async function sqliteDialect(dataDir: string): Promise<Dialect> {
  const { default: Sqlite } = await import('better-sqlite3');
  await makePrivateFile(dataDir);
  const database = new Sqlite(join(dataDir, SQLITE_FILE));
  try {
    database.pragma('journal_mode = WAL');
  } catch (error) {
    database.close();
    throw error;
  }
  // A release is on the disk, not only in its cache, before the first sample plays.
  database.pragma('synchronous = FULL');
  // On macOS a plain fsync leaves it in the drive's own cache. Elsewhere this changes nothing.
  database.pragma('fullfsync = ON');
  const dialect = new SqliteDialect({
    database: {
      // kysely prepares each statement anew, which takes longer than running it. One connection runs one at a time.
      prepare: remembered(500, (statement) => database.prepare(statement)),
      close: () => database.close(),
      // SQLite rolls back by itself on a full disk. A second rollback would fail, and hide that cause.
      get inTransaction() {
        return database.inTransaction;
      },
    },
  });
  return Object.assign(dialect, { createAdapter: () => new TransactionalAdapter() });
}
