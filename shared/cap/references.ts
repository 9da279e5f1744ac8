import { accountFor, areaWhere, onChannels, type Sent } from '@shared/alert/account';
import { outside } from '@shared/alert/area';
import { goesTo, type Channel } from '@shared/alert/channel';
import { channelsReached } from '@shared/alert/channel-state';
import type { StateGeography } from '@shared/geography/state';

const AT_RELEASE = { state: { status: 'released' as const }, deliveries: [] };

/**
 * What an Update or Cancel references: every earlier message of its emergency that had not expired, repeats included.
 * What is referenced is dropped, so one that still holds somewhere else, on a channel that the route carries, is left
 * out. It goes by the account as it was at the follow-up's release, so that a signed message never changes.
 */
export function replacedBy<Message extends Sent>(
  followUp: Sent,
  emergency: readonly Message[],
  geography: StateGeography,
  channels: readonly Channel[] = ['eas'],
): Message[] {
  const then = new Date(followUp.issuedAt);
  const upTo = emergency.slice(0, emergency.findIndex(({ id }) => id === followUp.id) + 1);
  const history = upTo.map((alert) => (alert.id === followUp.id ? { ...alert, ...AT_RELEASE } : alert));
  return accountFor(history, () => geography, then)
    .slice(0, -1)
    .filter((earlier) => {
      const reached = channelsReached(earlier).filter((channel) => channels.includes(channel));
      if (new Date(earlier.expiresAt) <= then || reached.length === 0) return false;
      // An earlier retraction still holds beside a later one, which says all that it said if it covers its area.
      return reached.every((channel) => {
        const covers = earlier.account.says !== 'warning' && goesTo(followUp.draft, channel);
        const holds = areaWhere(onChannels(earlier, [channel]), 'stands', 'repeated');
        return outside(geography, holds, covers ? followUp.draft.locations : []).length === 0;
      });
    });
}
