import type { Alert } from '@shared/alert/alert';
import type { Caller } from '@server/accounts/caller';
import { ownAlert } from '@server/alerts/own-alert';
import type { Store } from '@server/database/store';
import { advance } from '@server/delivery/encoder/progress';
import { abortPlay } from '@server/delivery/encoder/remote-control';
import { Refusal } from '@server/http/refusal';
import { record } from '@server/log/record';
import { takeBack } from '@server/requests/act';
import { withdrawDeliveries } from './deliveries';

/** Aborts an alert that the sender's page does not play, and withdraws its request for stations. */
export function abort(store: Store, caller: Caller, id: string): Promise<Alert> {
  return record(store, caller, async (tx) => {
    const alert = await ownAlert(tx, caller, id);
    if (alert.draft.mode === 'live' && !caller.grants.includes('originator')) {
      throw new Refusal(403, 'Only an originator can abort a real alert.');
    }
    if (alert.byConsole) return abortPlay(tx, alert, withdrawDeliveries);
    if (alert.deliveries.some(({ route }) => route === 'hand')) {
      throw new Refusal(409, 'This alert was handed over. Cancel it in the tool that sent it.');
    }
    const aborted = await advance(tx, alert, { type: 'stopped' }, withdrawDeliveries);
    const { requested } = alert;
    if (requested) await takeBack(tx, caller, requested.id, { reason: 'The alert was aborted', wasFalse: false });
    return aborted;
  });
}
