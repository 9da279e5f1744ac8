import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { findHostAgency } from '@server/accounts/agencies';
import type { Store } from '@server/database/store';
import { backupName } from '@server/readiness/backups';
import { isWithin, type Check, type Found } from '@server/readiness/check';
import { Latest } from '@server/readiness/latest';
import { OVERDUE_MS, readSurvey } from '@server/readiness/surveyor';

type Newest = 'gone' | 'changed' | 'being-replaced' | 'beside-the-data' | 'elsewhere';

async function findNewest(store: Store): Promise<Newest> {
  const [{ last, folder, backedUpAt, underWay }, host] = [await readSurvey(store), await findHostAgency(store)];
  if (!host || backedUpAt === undefined) return 'gone';
  const file = await stat(join(folder, backupName({ folder, studioId: host.id }, backedUpAt))).catch(() => undefined);
  if (!file?.size) return underWay ? 'being-replaced' : 'gone';
  if (file.size !== (last?.backup?.bytes ?? file.size)) return 'changed';
  return store.dialect === 'sqlite' && file.dev === (await stat(store.dataDir)).dev ? 'beside-the-data' : 'elsewhere';
}

export function backup(store: Store): Check {
  // One look at a time. Each that waits for a silent network drive holds one of the few threads that read every file.
  const newest = new Latest(() => findNewest(store));
  return {
    id: 'backup',
    title: 'Backup',
    async look(_store, agency) {
      const { last, folder, backedUpAt: at } = await readSurvey(store);
      const toDo = (act: string): string =>
        `${agency?.host ? 'An administrator' : 'The host agency’s administrator'} can ${act}, on this page.`;
      const warning = (found: string, act: string): Found => ({ level: 'warning', found, at, advice: toDo(act) });
      if (folder === '') return warning('No daily backup is made.', 'choose a folder for it');
      if (last?.backup?.folder !== folder) return { level: 'info', found: 'The first is about to be made.' };
      if (last.backup.fault !== undefined) return { ...warning('The last one failed.', 'see why'), at: last.at };
      if (!isWithin(OVERDUE_MS, at, store.now())) return warning('The last one is over a day old.', 'make one now');
      switch (await newest.noOlderThan(0)) {
        case 'gone':
          return warning('The last one is no longer in its folder, or its disk is unplugged.', 'make one now');
        case 'changed':
          return warning('The last one is not the size that it was made, so it may not open.', 'make one now');
        case 'being-replaced':
          return { level: 'info', found: 'A new one is being made.' };
        case 'beside-the-data':
          return {
            level: 'good',
            found: 'The daily backup was made, but on the same disk as the data.',
            at,
            advice: `A failed disk would take both. ${toDo('choose another')}`,
          };
        case 'elsewhere':
          return { level: 'good', found: 'The daily backup was made.', at };
      }
    },
  };
}
