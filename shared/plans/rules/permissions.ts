import { CHANNEL_NAMES, type Channel } from '@shared/alert/channel';
import { forbiddenOn } from '@shared/alert/permissions';
import { describeSomeLocations } from '@shared/geography/location';
import { error, warning } from '@shared/plans/cite';
import { eventName, findEvent } from '@shared/same/event-codes';
import type { Rule } from './rule';

const ACCOUNT = { source: 'Your IPAWS account’s permissions' };

/** Stations have other routes, so for them an account that falls short only warns. */
export function accountPermits(channel: Channel): Rule {
  const audience = CHANNEL_NAMES[channel];
  return function* ({ plan, draft, permissions, standing }) {
    if (!permissions || !findEvent(draft.event)) return;
    if (channel === 'eas' && (!permissions.eas || standing.kind !== 'allowed')) return;
    const find = channel === 'eas' ? warning : error;
    const so = (fix: string): string =>
      channel === 'eas' ? 'Stations get this by your other routes alone.' : `${fix} ${audience} out.`;

    for (const forbidden of forbiddenOn(permissions, channel, plan.geography, draft)) {
      if (forbidden.kind === 'channel') {
        yield find('channels', `Your IPAWS account may not alert ${audience}. ${so('Leave')}`, ACCOUNT);
      } else if (forbidden.kind === 'event') {
        const message = `Your IPAWS account may not send ${eventName(draft.event)} (${draft.event}) to ${audience}.`;
        yield find('event', `${message} ${so('Choose another code, or leave')}`, ACCOUNT);
      } else {
        const message = `Your IPAWS account may not alert ${audience} in ${describeSomeLocations(plan.geography, forbidden.locations)}.`;
        yield find('locations', `${message} ${so('Remove that, or leave')}`, ACCOUNT);
      }
    }
  };
}
