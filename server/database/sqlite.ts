import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SqliteAdapter, SqliteDialect, type Dialect } from 'kysely';
import { errorCode } from '@server/failure';
import { connectSqlite } from './sqlite-connection';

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
  await makePrivateFile(dataDir);
  const dialect = new SqliteDialect({ database: await connectSqlite(join(dataDir, SQLITE_FILE)) });
  return Object.assign(dialect, { createAdapter: () => new TransactionalAdapter() });
}
