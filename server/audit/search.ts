import { expressionBuilder, type Expression, type SqlBool } from 'kysely';
import type { Agency } from '@shared/accounts/agency';
import type { LogFilter, LogRow } from '@shared/api/log';
import { logEntrySchema } from '@shared/log/entry';
import { readRelatedAlerts } from '@server/alerts/history';
import type { Store } from '@server/database/store';
import type { Tables } from '@server/database/tables';
import { findByWords, searchWords } from './words';

type Page = LogFilter & { before?: number; limit: number };

async function onPage(store: Store, agencyId: string, page: Page): Promise<Expression<SqlBool>> {
  const { mode, kind, search, subjectId, from, until, before, limit } = page;
  const entry = expressionBuilder<Tables, 'log'>();
  const conditions = [entry('agencyId', '=', agencyId), entry('mode', '=', mode)];
  if (kind) conditions.push(entry('kind', '=', kind));
  if (subjectId) conditions.push(entry('subjectId', '=', subjectId));
  if (from) conditions.push(entry('at', '>=', from));
  if (until) conditions.push(entry('at', '<', until));
  if (before) conditions.push(entry('seq', '<', before));

  const words = searchWords(search);
  if (words.length === 0) return entry.and(conditions);
  const found = await findByWords(store, { words, among: entry.and(conditions), limit });
  return found.length > 0 ? entry('seq', 'in', found) : entry.lit(false);
}

/** An agency's entries, newest first, from just below `before`. */
export async function searchLog(store: Store, agency: Pick<Agency, 'id'>, page: Page): Promise<LogRow[]> {
  const entries = await store.db
    .selectFrom('log')
    .selectAll()
    .where(await onPage(store, agency.id, page))
    .orderBy('seq', 'desc')
    .limit(page.limit)
    .execute();

  const isRelease = (entry: { kind: string }): boolean => entry.kind === 'alert-released';
  const related = await readRelatedAlerts(
    store,
    entries.filter(isRelease).map((entry) => entry.subjectId),
  );
  const alerts = new Map(related.map((alert) => [alert.id, alert]));
  return entries.map((entry) => ({
    ...logEntrySchema.parse({ ...entry, details: JSON.parse(entry.details) as unknown }),
    alert: isRelease(entry) ? alerts.get(entry.subjectId) : undefined,
  }));
}
