import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { sql } from 'kysely';
import { databaseFault } from '@server/database/faults';
import { openStore } from '@server/database/open';
import { SQLITE_FILE } from '@server/database/sqlite';
import { SqliteMissing } from '@server/database/sqlite-connection';
import type { Store } from '@server/database/store';
import { causeOf, errorText, Failure } from '@server/failure';
import { copyStudio } from './copy';
import { inScratchFolder } from './scratch-folder';

/** A backup is one SQLite file, whichever database the studio runs on. It appears only once it is whole. */
export async function writeBackup(store: Store, file: string, signal?: AbortSignal): Promise<void> {
  if (existsSync(file)) throw new Failure(`${file} exists already: name a new file.`);
  const unwritable = (cause: unknown): Failure =>
    new Failure(`${file} cannot be written (${errorText(cause)}): make space there, or name another place.`);

  await inScratchFolder(dirname(file), async (dataDir) => {
    const backup = await openStore({ dataDir }).catch((error: unknown) => {
      throw error instanceof SqliteMissing ? error : unwritable(causeOf(error));
    });
    try {
      // A write-ahead log reaches the file only on closing, which on a full disk fails without a word.
      await sql`pragma journal_mode = DELETE`.execute(backup.db);
      await copyStudio(store, backup, signal);
    } catch (error) {
      throw databaseFault(error) === 'unwritable' ? unwritable(error) : error;
    } finally {
      await backup.db.destroy();
    }
    await rename(join(dataDir, SQLITE_FILE), file).catch((error: unknown) => Promise.reject(unwritable(error)));
  });
}
