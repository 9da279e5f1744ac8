import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, errorText, Failure } from '@server/failure';

export const SCRATCH_PREFIX = '.eas-studio-';

/** A folder that only this user can read, and that is gone afterwards. */
export async function inScratchFolder(parent: string, use: (dataDir: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(parent, SCRATCH_PREFIX)).catch((error: unknown) => {
    const cause = errorCode(error) === 'ENOENT' ? 'it does not exist' : errorText(error);
    throw new Failure(`Nothing can be written in the folder ${parent} (${cause}).`);
  });
  try {
    await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
