import type { StatementSyncInstance } from '@photostructure/sqlite';
import type { SqliteDatabase, SqliteStatement } from 'kysely';
import { errorText, Failure } from '@server/failure';
import { remembered } from './remembered';

/** A fault of the installation, which no data folder or backup is to be blamed for. */
export class SqliteMissing extends Failure {}

const LONGEST_LOCK_WAIT_MS = 5000;

const SETTINGS = [
  'journal_mode = WAL',
  // A release is on the disk, not only in its cache, before the first sample plays.
  'synchronous = FULL',
  // On macOS a plain fsync leaves it in the drive's own cache. Elsewhere this changes nothing.
  'fullfsync = ON',
  // In KiB. The default is too small for a search of a long log.
  'cache_size = -16000',
];

/**
 * Node's own `node:sqlite`, as a package that Node 20 can load too. It comes built for each system against Node-API 8,
 * which every version of Node keeps, so nothing is compiled and no upgrade of Node breaks it. Its makers promise only
 * Node 22 and later, which is why package.json names one exact version.
 */
function loadSqlite(): Promise<typeof import('@photostructure/sqlite')> {
  return import('@photostructure/sqlite').catch((cause: unknown) => {
    const [reason] = errorText(cause).trim().split('\n');
    const system = `Node ${process.versions.node} on ${process.platform} ${process.arch}`;
    throw new SqliteMissing(
      `SQLite cannot be loaded by ${system} (${reason}): install the studio again. Its data is untouched.`,
      {
        cause,
      },
    );
  });
}

/** The binding would drop all that follows a NUL, and so take one name for another. */
function bindable(values: readonly unknown[]): unknown[] {
  return values.map((value) => (typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value));
}

function forKysely(statement: StatementSyncInstance): SqliteStatement {
  return {
    reader: statement.columns().length > 0,
    all: (values) => statement.all(...bindable(values)) as unknown[],
    run: (values) => statement.run(...bindable(values)),
    iterate: (values) => statement.iterate(...bindable(values)),
  };
}

export async function connectSqlite(file: string): Promise<SqliteDatabase> {
  const { DatabaseSync } = await loadSqlite();
  const database = new DatabaseSync(file, { timeout: LONGEST_LOCK_WAIT_MS });
  try {
    for (const setting of SETTINGS) database.exec(`pragma ${setting}`);
  } catch (error) {
    database.close();
    throw error;
  }
  return {
    // kysely prepares each statement anew, which takes longer than running it. One connection runs one at a time.
    prepare: remembered(500, (statement) => forKysely(database.prepare(statement))),
    close: () => database.close(),
    // SQLite rolls back by itself on a full disk. A second rollback would fail, and hide that cause.
    get inTransaction() {
      return database.isTransaction;
    },
  };
}
