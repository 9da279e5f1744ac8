import type { CreateTableBuilder } from 'kysely';
import type { Migration } from '@server/database/migration';

export const training: Migration = async (db) => {
  const agencyTable = (table: string, texts: string[]): CreateTableBuilder<string, string> =>
    texts.reduce<CreateTableBuilder<string, string>>(
      (built, name) => built.addColumn(name, 'text', (column) => column.notNull()),
      db.schema
        .createTable(table)
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id')),
    );

  await agencyTable('templates', ['template']).execute();
  await agencyTable('scenarios', ['scenario']).execute();
  await agencyTable('drills', ['personId', 'scenarioId', 'scenario', 'startedAt', 'status'])
    .addColumn('startSeq', 'integer', (column) => column.notNull())
    .addColumn('stagedAlertId', 'text')
    .addColumn('debrief', 'text')
    .execute();
  await db.schema.createIndex('drills_by_person').on('drills').columns(['personId', 'startSeq']).execute();
  await db.schema.createIndex('drills_by_status').on('drills').column('status').execute();
};
