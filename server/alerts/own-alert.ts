import type { Alert } from '@shared/alert/alert';
import { mayRead, type Caller } from '@server/accounts/caller';
import type { Store } from '@server/database/store';
import { Refusal } from '@server/http/refusal';
import { readAlerts } from './store';

export async function ownAlert(store: Store, caller: Caller, id: string): Promise<Alert> {
  const [alert] = await readAlerts(store, [id]);
  if (alert?.agency.id !== caller.agency.id || !mayRead(caller, alert.draft.mode)) {
    throw new Refusal(404, 'Your agency has no such alert.');
  }
  return alert;
}
