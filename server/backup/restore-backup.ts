import { chmod, copyFile, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { databaseFault } from '@server/database/faults';
import { NewerDatabase } from '@server/database/migrate';
import { openStore, withStore, type DatabaseLocation } from '@server/database/open';
import { SQLITE_FILE } from '@server/database/sqlite';
import { SqliteMissing } from '@server/database/sqlite-connection';
import type { Store } from '@server/database/store';
import { causeOf, errorCode, errorText, Failure, fileFailure } from '@server/failure';
import { readHead } from '@server/log/head';
import { settleRestored } from '@server/release/restored';
import { requireAlone } from './alone';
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

  // Windows would call a folder a file that may not be read.
  if ((await stat(file).catch(() => undefined))?.isDirectory()) {
    throw new Failure(`${file} is a folder: name one of the backups in it.`);
  }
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

async function requireVacant(store: Store): Promise<void> {
  if ((await readHead(store)).seq > 0) {
    throw new Failure(
      'A studio is there already, and restoring never overwrites a log: stop it and rename its folder, or name an empty folder or database.',
    );
  }
  // A server keeps the sign-in secret that it started with, and would lock out everyone with an authenticator.
  await requireAlone(store, 'restore');
}

/** The backup is checked before anything is made at `location`. */
export function restoreBackup(file: string, location: DatabaseLocation, signal?: AbortSignal): Promise<void> {
  return inScratchFolder(tmpdir(), async (dataDir) => {
    const backup = await openCopy(file, dataDir);
    await withStore(location, {}, async (store) => {
      await requireVacant(store);
      await settleRestored(backup);
      await copyStudio(backup, store, signal);
    }).finally(() => backup.db.destroy());
  });
}
