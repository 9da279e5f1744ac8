import { chmod, copyFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { databaseFault } from '@server/database/faults';
import { NewerDatabase } from '@server/database/migrate';
import { openStore, withStore, type DatabaseLocation } from '@server/database/open';
import { APPLICATION_NAME } from '@server/database/postgres';
import { SQLITE_FILE } from '@server/database/sqlite';
import { SqliteMissing } from '@server/database/sqlite-connection';
import type { Store } from '@server/database/store';
import { causeOf, errorCode, errorText, Failure, fileFailure } from '@server/failure';
import { readHead } from '@server/log/head';
import { copyStudio } from './copy';
import { inScratchFolder } from './scratch-folder';

async function isWhole({ db }: Store): Promise<boolean> {
  const { rows } = await sql<{ integrity_check: string }>`pragma integrity_check`.execute(db);
  return rows[0]?.integrity_check === 'ok';
}

/** Opens a copy, so that migrating an older backup never changes the backup itself. */
async function openCopy(file: string, dataDir: string): Promise<Store> {
  const noRoom = (cause: unknown): Failure =>
    new Failure(`There is no room for a working copy in ${tmpdir()} (${errorText(cause)}): make space there.`);
  const unusable = new Failure(`${file} is not a whole EAS Studio backup: use a file that "eas-studio backup" made.`);

  await copyFile(file, join(dataDir, SQLITE_FILE)).catch((error: unknown) => {
    throw errorCode(error) === 'ENOSPC' ? noRoom(error) : fileFailure(file, error);
  });
  await chmod(join(dataDir, SQLITE_FILE), 0o600);
  const backup = await openStore({ dataDir }, { existing: true }).catch((error: unknown) => {
    if (error instanceof NewerDatabase || error instanceof SqliteMissing) throw error;
    throw databaseFault(causeOf(error)) === 'unwritable' ? noRoom(causeOf(error)) : unusable;
  });
  if (await isWhole(backup).catch(() => false)) return backup;
  await backup.db.destroy();
  throw unusable;
}

/** On SQLite this also keeps others out until the store is closed. */
async function isAlone({ db, dialect }: Store): Promise<boolean> {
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

async function requireVacant(store: Store): Promise<void> {
  if ((await readHead(store)).seq > 0) {
    throw new Failure(
      'A studio is there already, and restoring never overwrites a log: name an empty folder or database.',
    );
  }
  // A server keeps the sign-in secret that it started with, and would lock out everyone with an authenticator.
  if (!(await isAlone(store))) throw new Failure('A studio is running on that data: stop it, and restore again.');
}

/** The backup is checked before anything is made at `location`. */
export function restoreBackup(file: string, location: DatabaseLocation, signal?: AbortSignal): Promise<void> {
  return inScratchFolder(tmpdir(), async (dataDir) => {
    const backup = await openCopy(file, dataDir);
    await withStore(location, {}, async (store) => {
      await requireVacant(store);
      await copyStudio(backup, store, signal);
    }).finally(() => backup.db.destroy());
  });
}
