import { existsSync } from 'node:fs';
import { chmod, copyFile, mkdtemp, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { sql } from 'kysely';
import { findHostAgency } from '@server/accounts/agencies';
import type { Store } from '@server/context';
import { openStore, SQLITE_FILE } from '@server/database/open';
import { NewerDatabase } from '@server/database/migrate';
import { Failure } from '@server/failure';
import { readHead } from '@server/log/head';
import { copyStudio } from './copy';

async function inScratchFolder(parent: string, use: (dataDir: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(parent, '.eas-studio-'));
  try {
    await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A backup is one SQLite file, whichever database the studio runs on. It appears only once it is whole. */
export async function writeBackup(store: Store, file: string): Promise<void> {
  if (existsSync(file)) throw new Failure(`${file} exists already: name a new file.`);
  await inScratchFolder(dirname(file), async (dataDir) => {
    const backup = await openStore({ dataDir });
    await copyStudio(store, backup).finally(() => backup.db.destroy());
    await chmod(join(dataDir, SQLITE_FILE), 0o600);
    await rename(join(dataDir, SQLITE_FILE), file);
  });
}

async function isWholeStudio(store: Store): Promise<boolean> {
  const { rows } = await sql<{ integrity_check: string }>`pragma integrity_check`.execute(store.db);
  return rows[0]?.integrity_check === 'ok' && (await findHostAgency(store)) !== undefined;
}

/** Works on a copy, so that migrating an older backup never changes the backup itself. */
export async function restoreBackup(file: string, store: Store): Promise<void> {
  if ((await readHead(store)).seq > 0) {
    throw new Failure(
      'A studio is there already, and restoring never overwrites a log: name an empty folder or database.',
    );
  }
  const unusable = new Failure(`${file} is not a whole EAS Studio backup: use a file that "eas-studio backup" made.`);
  await inScratchFolder(tmpdir(), async (dataDir) => {
    await copyFile(file, join(dataDir, SQLITE_FILE));
    const backup = await openStore({ dataDir }).catch((error: unknown) => {
      throw error instanceof NewerDatabase ? error : unusable;
    });
    try {
      if (!(await isWholeStudio(backup).catch(() => false))) throw unusable;
      await copyStudio(backup, store);
    } finally {
      await backup.db.destroy();
    }
  });
}
