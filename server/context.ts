import type { Identity } from '@server/accounts/identity';
import type { Database } from '@server/database/tables';

/** All that stored state needs. Inside `record`, `db` is the transaction. */
export interface Store {
  db: Database;
  dialect: 'sqlite' | 'postgres';
  now: () => Date;
  /** Called once a logged change has been committed. */
  onLogged: () => void;
}

export interface Context extends Store {
  identity: Identity;
}
