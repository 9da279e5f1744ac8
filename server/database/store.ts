import type { Database } from './tables';

/** All that stored state needs. Inside `record`, `db` is the transaction. */
export interface Store {
  db: Database;
  dialect: 'sqlite' | 'postgres';
  now: () => Date;
  /** Called once a logged change has been committed. */
  onLogged: () => void;
}
