import type { Migration } from '@server/database/migration';

export const approvals: Migration = async (db) => {
  await db.schema
    .createTable('approvals')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id'))
    .addColumn('expiresAt', 'text', (column) => column.notNull())
    .addColumn('approval', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('approvals_by_agency').on('approvals').columns(['agencyId', 'expiresAt']).execute();

  await db.schema
    .createTable('follow_ups')
    .addColumn('alertId', 'text', (column) => column.primaryKey())
    .addColumn('earlierId', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('follow_ups_of').on('follow_ups').column('earlierId').execute();
};
