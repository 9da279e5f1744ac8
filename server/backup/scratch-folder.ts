import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, errorText, Failure } from '@server/failure';

export const SCRATCH_PREFIX = '.eas-studio-';

const CAUSES: Record<string, string> = { ENOENT: 'it does not exist', ENOTDIR: 'it is a file, not a folder' };

/** A folder that only this user can read, and that is gone afterwards. */
export async function inScratchFolder(parent: string, use: (dataDir: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(parent, SCRATCH_PREFIX)).catch((error: unknown) => {
    const cause = CAUSES[errorCode(error) ?? ''] ?? errorText(error);
    throw new Failure(`Nothing can be written in the folder ${parent} (${cause}).`);
  });
  try {
    await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
