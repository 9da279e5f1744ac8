import { sql } from 'kysely';
import type { Migration } from '@server/database/migration';

const SEARCH_AND_GUARDS = {
  sqlite: [
    `create virtual table log_search using fts5(words, content = '', prefix = '1 2 3', detail = none)`,
    `create trigger log_indexed after insert on log begin
       insert into log_search (rowid, words) values (new.seq, new.person || ' ' || new.summary); end`,
    `create trigger log_no_update before update on log begin select raise(abort, 'The log is append-only'); end`,
    `create trigger log_no_delete before delete on log begin select raise(abort, 'The log is append-only'); end`,
  ],
  postgres: [
    `alter table log add column words tsvector generated always as
       (to_tsvector('simple', regexp_replace(person || ' ' || summary, '[[:punct:]]', ' ', 'g'))) stored`,
    `create index log_search on log using gin (words)`,
    `create function log_refuse() returns trigger language plpgsql as
       $$ begin raise exception 'The log is append-only'; end $$`,
    `create trigger log_append_only before update or delete or truncate on log execute function log_refuse()`,
  ],
};

export const log: Migration = async (db, dialect) => {
  const columns = ['at', 'kind', 'mode', 'agencyId', 'personId', 'person', 'subjectId', 'summary', 'details', 'hash'];
  await columns
    .reduce(
      (table, name) => table.addColumn(name, 'text', (column) => column.notNull()),
      db.schema.createTable('log').addColumn('seq', 'integer', (column) => column.primaryKey()),
    )
    .execute();
  await db.schema.createIndex('log_by_agency').on('log').columns(['agencyId', 'mode', 'seq', 'at']).execute();
  await db.schema.createIndex('log_by_kind').on('log').columns(['agencyId', 'mode', 'kind', 'seq', 'at']).execute();
  await db.schema.createIndex('log_by_subject').on('log').columns(['subjectId', 'agencyId', 'mode', 'seq']).execute();
  for (const statement of SEARCH_AND_GUARDS[dialect]) await sql.raw(statement).execute(db);

  await db.schema
    .createTable('log_head')
    .addColumn('seq', 'integer', (column) => column.notNull())
    .addColumn('hash', 'text', (column) => column.notNull())
    .execute();
  await sql`insert into log_head (seq, hash) values (0, '')`.execute(db);
};
