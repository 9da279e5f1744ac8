import type { Migration } from '@server/database/migration';

export const voices: Migration = async (db, dialect) => {
  await db.schema
    .createTable('voice_files')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('wav', dialect === 'postgres' ? 'bytea' : 'blob', (column) => column.notNull())
    .execute();

  await ['id', 'agencyId', 'mode', 'kind', 'words', 'recipe', 'usedAt']
    .reduce(
      (table, name) => table.addColumn(name, 'text', (column) => column.notNull()),
      db.schema
        .createTable('voices')
        .addColumn('sampleCount', 'integer', (column) => column.notNull())
        .addColumn('notice', 'text'),
    )
    .execute();
  await db.schema
    .createIndex('voices_key')
    .on('voices')
    .columns(['agencyId', 'mode', 'kind', 'words', 'recipe', 'id'])
    .unique()
    .execute();
};
