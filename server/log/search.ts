import { sql, type Expression, type SqlBool } from 'kysely';
import type { Agency } from '@shared/accounts/agency';
import type { LogFilter, LogRow } from '@shared/api/log';
import { logEntrySchema, type LogHead } from '@shared/log/entry';
import { readAlerts } from '@server/alerts/store';
import type { Store } from '@server/context';

const MAX_SEARCH_WORDS = 12;

export function readHead({ db }: Store): Promise<LogHead> {
  return db.selectFrom('log_head').selectAll().executeTakeFirstOrThrow();
}

/** Only letters and digits reach the full-text query, so nothing that is typed can be read as its syntax. */
function hasWords(dialect: Store['dialect'], search: string): Expression<SqlBool> {
  const words = search.match(/[\p{L}\p{N}]+/gu)?.slice(0, MAX_SEARCH_WORDS);
  if (!words) return sql`1 = 1`;
  return dialect === 'sqlite'
    ? sql`seq in (select rowid from log_search where log_search match ${words.map((word) => `"${word}"*`).join(' ')})`
    : sql`words @@ to_tsquery('simple', ${words.map((word) => `${word}:*`).join(' & ')})`;
}

/** An agency's entries, newest first, from just below `before`. */
export async function searchLog(
  store: Store,
  agency: Pick<Agency, 'id'>,
  { mode, kind, search, subjectId, from, until, before, limit }: LogFilter & { before?: number; limit: number },
): Promise<LogRow[]> {
  let query = store.db.selectFrom('log').selectAll().where('agencyId', '=', agency.id).where('mode', '=', mode);
  if (kind) query = query.where('kind', '=', kind);
  if (search) query = query.where(hasWords(store.dialect, search));
  if (subjectId) query = query.where('subjectId', '=', subjectId);
  if (from) query = query.where('at', '>=', from);
  if (until) query = query.where('at', '<', until);
  if (before) query = query.where('seq', '<', before);
  const entries = await query.orderBy('seq', 'desc').limit(limit).execute();

  const isRelease = (entry: { kind: string }): boolean => entry.kind === 'alert-released';
  const alerts = await readAlerts(
    store,
    entries.filter(isRelease).map((entry) => entry.subjectId),
  );
  return entries.map((entry) => ({
    ...logEntrySchema.parse({ ...entry, details: JSON.parse(entry.details) as unknown }),
    alert: isRelease(entry) ? alerts.find(({ id }) => id === entry.subjectId) : undefined,
  }));
}
