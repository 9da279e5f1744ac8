import type { Accounted } from '@shared/alert/account';
import type { Alert } from '@shared/alert/alert';
import { listingOf } from '@shared/cap/feed';
import { replacedBy } from '@shared/cap/references';
import { writeCancel, type CapMessage } from '@shared/cap/write-cap';
import { geographyOf } from '@server/alerts/history';
import { capMessages } from '@server/cap/messages';
import type { Store } from '@server/database/store';
import { liveHistory, loggedTimes } from './history';

/** What the feed holds for one release: the alert itself, or the Cancel that withdraws it. */
export interface Listed {
  alert: Alert;
  cancelled: boolean;
  at: string;
  write: (feedAddress: string) => CapMessage[];
}

/** In the order of release. */
export async function readListed(store: Store, now: Date): Promise<Listed[]> {
  const history = await liveHistory(store);
  const emergencies = new Map<string, Accounted<Alert>[]>();
  for (const alert of history) {
    const related = emergencies.get(alert.account.emergency) ?? [];
    emergencies.set(alert.account.emergency, related);
    related.push(alert);
  }
  const cancelledBy = new Map<string, Alert[]>();

  const listed: Listed[] = [];
  for (const alert of history) {
    const listing = listingOf(alert, now);
    if (!listing) continue;
    const related = emergencies.get(alert.account.emergency) ?? [];
    const correction = listing.kind === 'corrected' ? related.find(({ id }) => id === listing.by) : undefined;
    const { releasedAt, withdrawnAt } = await loggedTimes(store, correction ?? alert);
    if (listing.kind === 'alert') {
      listed.push({
        alert,
        cancelled: false,
        at: releasedAt,
        write: (address) => capMessages(alert, related, address),
      });
      continue;
    }
    if (correction && !cancelledBy.has(correction.id)) {
      cancelledBy.set(correction.id, replacedBy(correction, related, geographyOf(alert)));
    }
    const [at, fallen] = correction ? [releasedAt, cancelledBy.get(correction.id)] : [withdrawnAt, []];
    listed.push({ alert, cancelled: true, at, write: () => [writeCancel(alert, new Date(at), fallen)] });
  }
  return listed;
}
