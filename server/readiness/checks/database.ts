import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { databaseFault, type DatabaseFault } from '@server/database/faults';
import type { Store } from '@server/database/store';
import { errorText } from '@server/failure';
import { record, systemActor } from '@server/log/record';
import type { Check, Found } from '@server/readiness/check';
import type { Latest } from '@server/readiness/latest';
import { defineSetting, INSTALLATION } from '@server/settings/setting';

/** However many pages and monitors ask, the trial takes the log's lock no more often than this. */
const TRIAL_EVERY_MS = 5000;

const ACTOR = systemActor('Readiness');
const trialMark = defineSetting('write-trial', z.string(), '');

class Undo extends Error {}

export const DATABASE_ADVICE: Record<DatabaseFault, string> = {
  unwritable: 'Make space on its disk, or mend its permissions and restart the studio.',
  unreachable: 'Bring PostgreSQL back. The studio connects again by itself.',
  damaged: 'Stop the studio, and rename its data folder to keep it. Then restore the last backup.',
};

/** Does what a release does: adds a log entry, which is undone, and commits a change to the disk. */
export async function tryWriting(store: Store): Promise<Found> {
  try {
    await record(store, ACTOR, async (tx) => {
      await tx.log({ kind: 'setting-changed', summary: 'Trial' });
      throw new Undo();
    }).catch((error: unknown) => {
      if (!(error instanceof Undo)) throw error;
    });
    await trialMark.write(store, INSTALLATION, randomUUID());
    return { level: 'good', found: 'It can be written.' };
  } catch (error) {
    return {
      level: 'failed',
      found: `It cannot be written (${errorText(error)}).`,
      advice: DATABASE_ADVICE[databaseFault(error) ?? 'damaged'],
    };
  }
}

export function database(trial: Latest<Found>): Check {
  return { id: 'database', title: 'Database', vital: true, look: () => trial.noOlderThan(TRIAL_EVERY_MS) };
}
