import { CALLED_OFF_WAITING } from '@shared/alert/life-cycle';
import type { Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { advance } from '@server/delivery/encoder/progress';
import { record } from '@server/log/record';
import { withdrawDeliveries } from './deliveries';
import { releasedUnder, releaseKey } from './release';

/** The page has had no answer, so it knows the release only by its key. What was posted is taken back at once. */
export function callOff(store: Store, caller: Caller, idempotencyKey: string): Promise<void> {
  return record(store, caller, async (tx) => {
    const alert = await releasedUnder(tx, releaseKey(caller, idempotencyKey));
    if (alert?.state.status !== 'released' || alert.byConsole) return;
    await advance(tx, alert, { type: 'unplayed', reason: CALLED_OFF_WAITING }, withdrawDeliveries);
  });
}
