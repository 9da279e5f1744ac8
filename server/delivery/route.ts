import type { Alert, Release } from '@shared/alert/alert';
import type { Posting } from '@shared/alert/delivery';
import type { Api } from '@server/http/route';
import type { Transaction } from '@server/log/record';

/** A way to the public that the server takes itself. It knows no other route, and waits for none. */
export interface Route {
  /** Adds its HTTP operations and its background work. */
  serve: (api: Api) => void;
  /** Its delivery of an alert that is being released, or nothing where it does not carry that alert. */
  open: (tx: Transaction, release: Release) => Promise<Posting | undefined>;
  /** What becomes of that delivery now that the alert is aborted or has lapsed, if anything does. */
  withdraw: (alert: Alert, now: Date) => Posting | undefined;
  /** What is known of that delivery in a backup that was made while it was under way. */
  restore?: (alert: Alert) => Posting | undefined;
}
