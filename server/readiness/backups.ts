import { existsSync } from 'node:fs';
import { readdir, realpath, rm, stat } from 'node:fs/promises';
import { isAbsolute, join, sep } from 'node:path';
import { sql } from 'kysely';
import { z } from 'zod';
import { BACKUP_DAYS_KEPT } from '@shared/api/readiness';
import { inScratchFolder, SCRATCH_PREFIX } from '@server/backup/scratch-folder';
import { writeBackup } from '@server/backup/write-backup';
import type { Store } from '@server/database/store';
import { errorText, Failure } from '@server/failure';
import { Refusal } from '@server/http/refusal';
import { defineSetting } from '@server/settings/setting';
import { DAY_MS } from './check';
import { describeSpace, freeBytes, LEAST_FREE_BYTES } from './space';

export const backupFolder = defineSetting('backup-folder', z.string(), '');

/** The folder may be on the database's disk, which a backup must never be the one to fill. */
const SPARED_BYTES = 4 * LEAST_FREE_BYTES;

export interface BackupOrder {
  folder: string;
  /** Tells this studio's files from those of another that uses the same folder. */
  studioId: string;
}

const prefixOf = ({ studioId }: BackupOrder): string => `eas-studio-${studioId.slice(0, 8)}-`;
const DATED = /^(\d{4}-\d\d-\d\d)T\d{6}Z\.sqlite$/;

export function backupName(order: BackupOrder, at: string): string {
  return `${prefixOf(order)}${at.slice(0, 19).replaceAll(':', '')}Z.sqlite`;
}

export interface OwnFolders {
  pageDir?: string;
  /** What an upgrade replaces. */
  programDir?: string;
}

async function isInside(folder: string, parent: string | undefined): Promise<boolean> {
  return parent !== undefined && join(await realpath(folder), sep).startsWith(join(await realpath(parent), sep));
}

export async function requireUsableFolder(folder: string, { pageDir, programDir }: OwnFolders): Promise<void> {
  if (!isAbsolute(folder)) throw new Refusal(422, 'Give the folder’s whole path, as the server sees it.');
  await inScratchFolder(folder, () => Promise.resolve()).catch((error: unknown) => {
    throw new Refusal(422, errorText(error));
  });
  if (await isInside(folder, pageDir)) {
    throw new Refusal(422, 'Anyone can download what is in that folder, and a backup holds the keys. Choose another.');
  }
  if (await isInside(folder, programDir)) {
    throw new Refusal(
      422,
      'That folder is the program’s own, and an upgrade removes all that is in it. Choose another.',
    );
  }
}

async function databaseBytes({ db, dialect }: Store): Promise<number> {
  const query =
    dialect === 'sqlite'
      ? sql<{ bytes: unknown }>`select page_count * page_size as bytes from pragma_page_count, pragma_page_size`
      : sql<{ bytes: unknown }>`select pg_database_size(current_database()) as bytes`;
  return Number((await query.execute(db)).rows[0]?.bytes);
}

/** Returns the new file's name. */
export async function writeDatedBackup(store: Store, order: BackupOrder, at: string): Promise<string> {
  const { folder } = order;
  const free = await freeBytes(folder).catch((error: unknown) => {
    throw new Failure(`The folder ${folder} cannot be reached (${errorText(error)}).`);
  });
  const needed = (await databaseBytes(store)) + SPARED_BYTES;
  if (free < needed) {
    throw new Failure(`${folder} has ${describeSpace(free)} free, and a backup needs ${describeSpace(needed)}.`);
  }
  const name = backupName(order, at);
  // It is there already if it was asked for twice in a second.
  if (!existsSync(join(folder, name))) await writeBackup(store, join(folder, name));
  return name;
}

/**
 * Keeps one backup for each of the last days that have any, so that many in one day push out no history. `newest` stays
 * whatever its date, since the clock may have been set back. Files that the studio did not name are left alone.
 */
export async function pruneBackups(order: BackupOrder, newest: string): Promise<void> {
  const [prefix, names] = [prefixOf(order), await readdir(order.folder)];
  const daysKept = new Set<string>();
  for (const name of new Set([newest, ...names.sort().reverse()])) {
    const path = join(order.folder, name);
    const day = name.startsWith(prefix) ? DATED.exec(name.slice(prefix.length))?.[1] : undefined;
    if (day === undefined) {
      // A server that was stopped in mid-backup leaves its working copy.
      const abandoned = name.startsWith(SCRATCH_PREFIX) && (await stat(path)).mtimeMs < Date.now() - DAY_MS;
      if (abandoned) await rm(path, { recursive: true, force: true });
    } else if (daysKept.size < BACKUP_DAYS_KEPT && !daysKept.has(day)) daysKept.add(day);
    else await rm(path, { force: true });
  }
}
