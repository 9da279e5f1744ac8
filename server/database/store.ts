import type { Database } from './tables';

/** All that stored state needs. Inside `record`, `db` is the transaction. */
export interface Store {
  db: Database;
  dialect: 'sqlite' | 'postgres';
  /** This server's own folder, for what must stay out of the database. */
  dataDir: string;
  now: () => Date;
  /** Called once a logged change has been committed. */
  onLogged: () => void;
}
