import type { LogHead } from '@shared/log/entry';
import type { Store } from '@server/database/store';

export function readHead({ db }: Store): Promise<LogHead> {
  return db.selectFrom('log_head').selectAll().executeTakeFirstOrThrow();
}
