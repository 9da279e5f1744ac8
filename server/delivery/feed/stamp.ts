import { z } from 'zod';
import { databaseFault } from '@server/database/faults';
import type { Store } from '@server/database/store';
import { defineSetting, INSTALLATION } from '@server/settings/setting';

/** A station may read times to the second only. */
const LEAST_STEP_MS = 1000;

const stampSchema = z.object({ contents: z.string(), updated: z.iso.datetime() });
const lastStamp = defineSetting('cap-feed-stamp', stampSchema.optional(), undefined);

/**
 * The feed's `updated`, by which a station decides whether to read it. It is the time of the last change, unless that
 * would not move it forward, as after the clock is set back. `contents` is a digest of all that the feed lists.
 */
export async function stamp(store: Store, contents: string, changedAt: string): Promise<string> {
  const last = await lastStamp.read(store, INSTALLATION);
  if (last?.contents === contents) return last.updated;
  const soonestMs = last ? Date.parse(last.updated) + LEAST_STEP_MS : 0;
  const updated = new Date(Math.max(Date.parse(changedAt), soonestMs)).toISOString();
  await lastStamp.write(store, INSTALLATION, { contents, updated }).catch((error: unknown) => {
    // A full disk stops releases, but not the serving of what has been released.
    if (databaseFault(error) !== 'unwritable') throw error;
  });
  return updated;
}
