import type { Alert } from '@shared/alert/alert';
import { describeDelivery, type Posting } from '@shared/alert/delivery';
import { isTakenBack } from '@shared/alert/life-cycle';
import { readAlerts } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { recordOutcome } from '@server/delivery/outcomes';
import { record, systemActor } from '@server/log/record';
import { liveHistory } from './history';

export function isLeftOut({ deliveries }: Alert): boolean {
  return deliveries.some(({ route, outcome }) => route === 'feed' && outcome.status === 'left-out');
}

/** The unexpired alerts that the feed should carry and cannot. */
export async function alertsLeftOut(store: Store): Promise<Alert[]> {
  return (await liveHistory(store)).filter((alert) => isLeftOut(alert) && new Date(alert.expiresAt) > store.now());
}

/** Brings an alert's record into line with the feed. `cause` is why it could not be written, or nothing if it now is. */
export function noteLeftOut(store: Store, alertId: string, cause: string | undefined): Promise<void> {
  return record(store, systemActor('Server'), async (tx) => {
    const [alert] = await readAlerts(tx, [alertId]);
    if (!alert || isLeftOut(alert) === (cause !== undefined)) return;
    const listed = isTakenBack(alert.state) ? 'cancelled' : 'published';
    const posting: Posting = { route: 'feed', outcome: { status: cause === undefined ? listed : 'left-out' } };
    const words = cause === undefined ? describeDelivery(posting) : `${describeDelivery(posting)} (${cause})`;
    await recordOutcome(tx, alert, { words, postings: [posting] });
  });
}
