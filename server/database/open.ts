import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Kysely, PostgresDialect, SqliteAdapter, SqliteDialect, type Dialect } from 'kysely';
import type { Store } from '@server/context';
import { errorText, Failure } from '@server/failure';
import { migrate } from './migrate';
import { remembered } from './remembered';

export interface DatabaseLocation {
  dataDir: string;
  /** A PostgreSQL URL. Without one, the database is a SQLite file in `dataDir`. */
  databaseUrl?: string | undefined;
}

export const SQLITE_FILE = 'studio.sqlite';

/** SQLite can undo a schema change, though kysely assumes not. A crash while migrating must not leave half a schema. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

async function sqliteDialect(dataDir: string): Promise<Dialect> {
  const { default: Sqlite } = await import('better-sqlite3');
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const database = new Sqlite(join(dataDir, SQLITE_FILE));
  database.pragma('journal_mode = WAL');
  // A release is on the disk, not only in its cache, before the first sample plays.
  database.pragma('synchronous = FULL');
  // kysely prepares each statement anew, which takes longer than running it. One connection runs one at a time.
  const prepare = remembered(500, (statement) => database.prepare(statement));
  const dialect = new SqliteDialect({ database: { prepare, close: () => database.close() } });
  return Object.assign(dialect, { createAdapter: () => new TransactionalAdapter() });
}

async function postgresDialect(connectionString: string): Promise<Dialect> {
  const [{ default: pg }, { default: cursor }] = await Promise.all([import('pg'), import('pg-cursor')]);
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: 5000,
    // A server that freezes while it holds the log's lock must not stop the others.
    idle_in_transaction_session_timeout: 10_000,
  });
  // A broken connection fails its own query, and the pool makes another. Unheard, the event would end the process.
  pool.on('connect', (client) => client.on('error', () => undefined)).on('error', () => undefined);
  return new PostgresDialect({ pool, cursor });
}

/** Opens the database and brings its tables up to date. */
export async function openStore({ dataDir, databaseUrl }: DatabaseLocation): Promise<Store> {
  let store: Store | undefined;
  try {
    store = {
      db: new Kysely({ dialect: await (databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(dataDir)) }),
      dialect: databaseUrl ? 'postgres' : 'sqlite',
      now: () => new Date(),
      onLogged: () => undefined,
    };
    await migrate(store);
    return store;
  } catch (error) {
    await store?.db.destroy();
    if (error instanceof Failure) throw error;
    throw new Failure(
      databaseUrl
        ? `PostgreSQL cannot be used (${errorText(error)}): check DATABASE_URL.`
        : `The data folder ${dataDir} cannot be used (${errorText(error)}): make it writable, or name another with --data.`,
    );
  }
}
