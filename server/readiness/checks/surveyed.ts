import { FIND_THE_CAUSE, isWithin, type Check, type Found } from '@server/readiness/check';
import { OVERDUE_MS, readSurvey } from '@server/readiness/surveyor';
import { DATABASE_ADVICE } from './database';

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
    advice: `${FIND_THE_CAUSE} It is tried again each hour.`,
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
