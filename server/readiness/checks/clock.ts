import { describeSeconds } from '@shared/text/words';
import { MINUTE_MS, type Check } from '@server/readiness/check';

/** One entry written after the clock was set back must not hide it. */
const ENTRIES_READ = 100;

/** With no internet there is no true time to ask for, but a clock that is behind the log is wrong, or was. */
export const clock: Check = {
  id: 'clock',
  title: 'Server clock',
  async look({ db, now }) {
    const entries = await db.selectFrom('log').select('at').orderBy('seq', 'desc').limit(ENTRIES_READ).execute();
    const behindMs = Math.max(0, ...entries.map(({ at }) => Date.parse(at) - now().getTime()));
    if (behindMs <= MINUTE_MS) {
      return { level: 'good', found: 'It has not gone back.', advice: 'Compare the banner’s time with your phone’s.' };
    }
    return {
      level: 'warning',
      found: `It is ${describeSeconds(behindMs / 1000)} behind an entry in the log.`,
      advice: 'Check every server’s clock. Decoders drop an alert that has the wrong time.',
    };
  },
};
