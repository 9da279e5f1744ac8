import { sql } from 'kysely';
import { APPLICATION_NAME } from '@server/database/postgres';
import type { Store } from '@server/database/store';
import { errorCode, Failure } from '@server/failure';

type Connection = Pick<Store, 'db' | 'dialect'>;

async function isAlone({ db, dialect }: Connection): Promise<boolean> {
  if (dialect === 'postgres') {
    const others = sql`
      select from pg_stat_activity
      where datname = current_database() and application_name = ${APPLICATION_NAME} and pid <> pg_backend_pid()`;
    return (await others.execute(db)).rows.length === 0;
  }
  try {
    await sql`pragma locking_mode = EXCLUSIVE`.execute(db);
    await sql`begin exclusive`.execute(db);
    await sql`commit`.execute(db);
    return true;
  } catch (error) {
    if (errorCode(error) === 'SQLITE_BUSY') return false;
    throw error;
  }
}

/** Refuses `command` while a studio runs on the database. On SQLite this also keeps others out until it is closed. */
export async function requireAlone(connection: Connection, command: string): Promise<void> {
  if (await isAlone(connection)) return;
  throw new Failure(
    `A studio is running on that data: stop it ("eas-studio stop", if it has no window), and ${command} again.`,
  );
}
