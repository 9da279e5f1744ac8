import type { Migration } from '@server/database/migration';

export const requests: Migration = async (db) => {
  await db.schema
    .createTable('requests')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('mode', 'text', (column) => column.notNull())
    .addColumn('draftId', 'text')
    .addColumn('fromAgencyId', 'text', (column) => column.references('agencies.id'))
    .addColumn('toAgencyId', 'text', (column) => column.references('agencies.id'))
    .addColumn('madeAt', 'text', (column) => column.notNull())
    .addColumn('status', 'text', (column) => column.notNull())
    .addColumn('request', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('requests_from').on('requests').columns(['fromAgencyId', 'mode', 'madeAt']).execute();
  await db.schema.createIndex('requests_to').on('requests').columns(['toAgencyId', 'mode', 'madeAt']).execute();
};
