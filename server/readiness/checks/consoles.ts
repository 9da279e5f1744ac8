import { describeFaults, isReady } from '@shared/alert/console-route';
import { listAll } from '@shared/text/words';
import { readConsoles } from '@server/consoles/store';
import { sendsByFeedAlone } from '@server/delivery/feed/settings';
import type { Check } from '@server/readiness/check';

/** A workstation with its own encoder can send without a console, so one that is down warns, and fails nothing here. */
export const consoles: Check = {
  id: 'consoles',
  title: 'Console',
  async look(store, agency) {
    const paired = agency ? await readConsoles(store, agency.id) : [];
    if (!agency || paired.length === 0 || (await sendsByFeedAlone(store, agency.id))) return undefined;
    const down = paired.find((each) => !isReady(each));
    if (!down) return { level: 'good', found: `Standing by: ${listAll(paired.map(({ name }) => name))}.` };
    const cost = paired.some(isReady) ? 'Another can still play.' : 'Until then, only a wired workstation can send.';
    return {
      level: 'warning',
      found: describeFaults(paired),
      at: down.standingBy ? undefined : down.seenAt,
      advice: `At that computer, open /standby and do what it says. ${cost}`,
    };
  },
};
