import { chmod, mkdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Kysely, sql } from 'kysely';
import { SQLITE_FILE, sqliteDialect } from '@server/database/sqlite';
import type { Database } from '@server/database/tables';
import { requireAlone } from './alone';
import { inScratchFolder } from './scratch-folder';

/**
 * Copies a stopped SQLite studio without migrating it, which `writeBackup` cannot do. So the version that made the data can
 * restore the copy, and so can any later one.
 */
export async function writeSnapshot(dataDir: string, file: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await inScratchFolder(dirname(file), async (scratch) => {
    const copy = join(scratch, SQLITE_FILE);
    const db: Database = new Kysely({ dialect: await sqliteDialect(dataDir) });
    try {
      await requireAlone({ db, dialect: 'sqlite' }, 'upgrade');
      await sql`vacuum into ${copy}`.execute(db);
    } finally {
      await db.destroy();
    }
    await chmod(copy, 0o600);
    await rename(copy, file);
  });
}
