import { statfs } from 'node:fs/promises';

const MB = 1024 * 1024;

/** Below this the disk is as good as full: one long voice takes 5 MB, and other programs write too. */
export const LEAST_FREE_BYTES = 50 * MB;
export const AMPLE_FREE_BYTES = 1024 * MB;

export async function freeBytes(folder: string): Promise<number> {
  const { bavail, bsize } = await statfs(folder);
  return bavail * bsize;
}

export function describeSpace(bytes: number): string {
  return bytes < 1024 * MB ? `${Math.floor(bytes / MB)} MB` : `${(bytes / 1024 / MB).toFixed(1)} GB`;
}
