import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { sql } from 'kysely';
import { z } from 'zod';
import { verifyLog } from '@server/audit/verify';
import { databaseFault } from '@server/database/faults';
import { withStore, type DatabaseLocation } from '@server/database/open';
import type { Store } from '@server/database/store';
import { causeOf, errorText } from '@server/failure';
import { pruneBackups, writeDatedBackup, type BackupOrder } from './backups';

/** What the daily work found. What it did not get as far as is left out. */
export const surveySchema = z.object({
  at: z.iso.datetime(),
  damaged: z.boolean().optional(),
  log: z.object({ intact: z.boolean(), seq: z.int() }).optional(),
  backup: z.object({ folder: z.string(), bytes: z.int().optional(), fault: z.string().optional() }).optional(),
});

export type Survey = z.infer<typeof surveySchema>;

export interface SurveyJob {
  location: DatabaseLocation;
  at: string;
  backup: BackupOrder | undefined;
}

/** PostgreSQL has no such check, but the log's verification and the backup read its tables. */
async function isDamaged({ db, dialect }: Store): Promise<boolean> {
  if (dialect === 'postgres') return false;
  const { rows } = await sql<{ integrity_check: string }>`pragma integrity_check(1)`.execute(db);
  return rows[0]?.integrity_check !== 'ok';
}

/** All that reads the whole database. It only reads, on a connection of its own, so no release waits for it. */
export async function survey({ location, at, backup }: SurveyJob): Promise<Survey> {
  const found: Survey = { at };
  try {
    await withStore(location, { existing: true }, async (store) => {
      found.damaged = await isDamaged(store);
      if (found.damaged) throw new Error('The database is damaged.');
      const log = await verifyLog(store);
      found.log = { intact: log.intact, seq: log.intact ? log.head.seq : log.seq };
      if (!backup) return;
      const name = await writeDatedBackup(store, backup, at);
      // The older backups may be the only ones with the true log.
      if (log.intact) await pruneBackups(backup, name);
      found.backup = { folder: backup.folder, bytes: (await stat(join(backup.folder, name))).size };
    });
  } catch (error) {
    if (databaseFault(causeOf(error)) === 'damaged') found.damaged = true;
    if (backup) found.backup = { folder: backup.folder, fault: errorText(error) };
    console.error(`The daily check did not finish. ${errorText(error)}`);
  }
  return found;
}
