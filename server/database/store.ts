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

/** The time so long before now, as times are stored. */
export function ago({ now }: Pick<Store, 'now'>, ms: number): string {
  return new Date(now().getTime() - ms).toISOString();
}
