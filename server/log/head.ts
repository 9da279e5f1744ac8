import type { LogHead } from '@shared/log/entry';
import type { Store } from '@server/context';

export function readHead({ db }: Store): Promise<LogHead> {
  return db.selectFrom('log_head').selectAll().executeTakeFirstOrThrow();
}
