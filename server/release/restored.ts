import { describeDelivery } from '@shared/alert/delivery';
import { describeState, transition } from '@shared/alert/life-cycle';
import { ALERT_COLUMNS, toAlert } from '@server/alerts/store';
import type { Store } from '@server/database/store';
import { recordOutcome } from '@server/delivery/outcomes';
import { record, systemActor } from '@server/log/record';
import { restoreDeliveries } from './deliveries';

/**
 * For a backup that is being restored: what was going out when it was made has an unknown outcome. Left as it is, it would
 * be logged as never played or as owing an EOM, or be sent a second time.
 */
export function settleRestored(store: Store): Promise<void> {
  return record(store, systemActor('Command line'), async (tx) => {
    const rows = await tx.db
      .selectFrom('alerts')
      .select(ALERT_COLUMNS)
      .where((alert) => alert('status', 'in', ['released', 'on-air']).or('underWay', '=', 1))
      .orderBy('issuedAt')
      .execute();
    for (const alert of rows.map(toAlert)) {
      const changed = transition(alert.state, { type: 'restored' });
      const played = changed.ok ? { state: changed.value, dueAt: null } : undefined;
      const postings = restoreDeliveries(alert);
      const outcomes = [...(played ? [describeState(played.state)] : []), ...postings.map(describeDelivery)];
      const words = ['Restored from a backup made while it was going out', ...outcomes].join('. ');
      await recordOutcome(tx, alert, { words, played, postings });
    }
  });
}
