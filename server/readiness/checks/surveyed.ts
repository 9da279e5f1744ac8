import { DAY_MS, HOUR_MS, isWithin, type Check, type Found } from '@server/readiness/check';
import { readSurvey } from '@server/readiness/surveyor';
import { DATABASE_ADVICE } from './database';

const OVERDUE_MS = DAY_MS + 2 * HOUR_MS;

const NOT_YET: Found = {
  level: 'info',
  found: 'Not checked yet.',
  advice: 'Wait a minute. The server checks it by itself, daily.',
};

function unchecked(at: string): Found {
  return {
    level: 'warning',
    found: 'The daily check has not been finished.',
    at,
    advice: 'Look for the cause in the server’s window. It is tried again each hour.',
  };
}

export const soundness: Check = {
  id: 'soundness',
  title: 'Stored data',
  async look(store) {
    const { last } = await readSurvey(store);
    if (!last) return NOT_YET;
    const { at, damaged } = last;
    if (damaged) return { level: 'failed', found: 'The database is damaged.', at, advice: DATABASE_ADVICE.damaged };
    if (damaged === undefined || !isWithin(OVERDUE_MS, at, store.now())) return unchecked(at);
    return { level: 'good', found: 'No damage was found.', at };
  },
};

export const log: Check = {
  id: 'log',
  title: 'Log',
  async look(store) {
    const { last } = await readSurvey(store);
    if (!last) return NOT_YET;
    const { at } = last;
    if (last.log?.intact === false) {
      return {
        level: 'warning',
        found: 'It has been altered. Alerts still go out.',
        at,
        advice: 'Keep the older backups, and run “eas-studio verify-log” on the server to find the entry.',
      };
    }
    if (!last.log || !isWithin(OVERDUE_MS, at, store.now())) return unchecked(at);
    return { level: 'good', found: `Verified, up to entry ${last.log.seq}.`, at };
  },
};

export const backup: Check = {
  id: 'backup',
  title: 'Backup',
  async look(store, agency) {
    const { last, folder, backedUpAt: at } = await readSurvey(store);
    const warning = (found: string, advice: string): Found => ({
      level: 'warning',
      found,
      at,
      advice: `${agency?.host ? 'An administrator' : 'The host agency’s administrator'} ${advice}, on this page.`,
    });
    if (folder === '') return warning('No daily backup is made.', 'can choose a folder for it');
    if (last?.backup?.folder !== folder) return { level: 'info', found: 'The first is about to be made.' };
    if (last.backup.fault !== undefined) return warning('The last one failed.', 'can see why');
    if (!isWithin(OVERDUE_MS, at, store.now())) return warning('The last one is over a day old.', 'can make one now');
    return { level: 'good', found: 'The daily backup was made.', at };
  },
};
