import { accountFor, areaWhere, type Sent } from '@shared/alert/account';
import { outside } from '@shared/alert/area';
import { isWithdrawn } from '@shared/alert/life-cycle';
import type { StateGeography } from '@shared/geography/state';

const AT_RELEASE = { status: 'released' } as const;

/**
 * What an Update or Cancel references: every earlier message of its emergency that had not expired, repeats included.
 * A station drops what is referenced, so one that still holds somewhere else is left out. It goes by the account as it
 * was at the follow-up's release, so that a signed message never changes.
 */
export function replacedBy<Message extends Sent>(
  followUp: Sent,
  emergency: readonly Message[],
  geography: StateGeography,
): Message[] {
  const then = new Date(followUp.issuedAt);
  const upTo = emergency.slice(0, emergency.findIndex(({ id }) => id === followUp.id) + 1);
  const history = upTo.map((alert) => (alert.id === followUp.id ? { ...alert, state: AT_RELEASE } : alert));
  return accountFor(history, () => geography, then)
    .slice(0, -1)
    .filter((earlier) => {
      if (new Date(earlier.expiresAt) <= then || isWithdrawn(earlier.state)) return false;
      // An earlier retraction still holds beside a later one, which says all that it said if it covers its area.
      const covered = earlier.account.says === 'warning' ? [] : followUp.draft.locations;
      return outside(geography, areaWhere(earlier, 'stands', 'repeated'), covered).length === 0;
    });
}
