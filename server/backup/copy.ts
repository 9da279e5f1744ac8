import { setImmediate } from 'node:timers/promises';
import { sql, type Kysely } from 'kysely';
import type { Store } from '@server/database/store';

/** Few enough that a batch of two-minute voices fits in memory. */
const BATCH_ROWS = 20;

type AnyDatabase = Kysely<Record<string, Record<string, unknown>>>;

/** The studio's tables in the order they were made, which puts each after those it refers to. */
async function tablesOf(sqlite: Store): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select name from sqlite_master
    where type = 'table' and name not like 'sqlite%' and name not like 'kysely%' and name not like 'log_search%'
    order by rowid`.execute(sqlite.db);
  return rows.map(({ name }) => name);
}

/** SQLite has neither flags nor times. PostgreSQL reads its own from the numbers and text that stand for them. */
function portable(value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  return value instanceof Date ? value.toISOString() : value;
}

async function copyTable(
  from: AnyDatabase,
  to: AnyDatabase,
  table: string,
  columns: string[],
  signal?: AbortSignal,
): Promise<void> {
  for await (const row of from.selectFrom(table).select(columns).stream(BATCH_ROWS)) {
    const values = Object.fromEntries(columns.map((column) => [column, portable(row[column])]));
    await to.insertInto(table).values(values).execute();
    // SQLite answers without a turn of the event loop, in which alone Ctrl-C is heard.
    await setImmediate();
    signal?.throwIfAborted();
  }
}

/**
 * Copies a whole studio, as it stands at one instant, into one whose log is empty: all of it or none. One of the two is
 * a backup file, and so SQLite. Both have been migrated to the same tables.
 */
export async function copyStudio(source: Store, target: Store, signal?: AbortSignal): Promise<void> {
  const sqlite = source.dialect === 'sqlite' ? source : target;
  const tables = await tablesOf(sqlite);
  const described = await sqlite.db.introspection.getTables();
  const columnsOf = (table: string): string[] =>
    described.find(({ name }) => name === table)?.columns.map(({ name }) => name) ?? [];

  const reading = (source.db as unknown as AnyDatabase).transaction();
  await (source.dialect === 'postgres' ? reading.setIsolationLevel('repeatable read') : reading).execute((from) =>
    (target.db as unknown as AnyDatabase).transaction().execute(async (to) => {
      for (const table of tables.toReversed()) if (table !== 'log') await to.deleteFrom(table).execute();
      for (const table of tables) await copyTable(from, to, table, columnsOf(table), signal);
    }),
  );
}
