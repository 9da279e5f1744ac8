import { chmod, mkdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { SQLITE_FILE } from '@server/database/sqlite';
import { connectSqlite } from '@server/database/sqlite-connection';
import { inScratchFolder } from './scratch-folder';

/**
 * Copies a SQLite studio without migrating it, which `writeBackup` cannot do. So the version that made the data can
 * restore the copy, and so can any later one.
 */
export async function writeSnapshot(dataDir: string, file: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await inScratchFolder(dirname(file), async (scratch) => {
    const copy = join(scratch, SQLITE_FILE);
    const database = await connectSqlite(join(dataDir, SQLITE_FILE));
    try {
      database.prepare('vacuum into ?').run([copy]);
    } finally {
      database.close();
    }
    await chmod(copy, 0o600);
    await rename(copy, file);
  });
}
