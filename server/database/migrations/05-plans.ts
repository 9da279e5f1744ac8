import type { Migration } from '@server/database/migration';

export const plans: Migration = (db) =>
  db.schema
    .createTable('plan_versions')
    .addColumn('planId', 'text', (column) => column.notNull())
    .addColumn('seq', 'integer', (column) => column.notNull())
    .addColumn('version', 'text', (column) => column.notNull())
    .addColumn('at', 'text', (column) => column.notNull())
    .addColumn('person', 'text', (column) => column.notNull())
    .addColumn('summary', 'text', (column) => column.notNull())
    .addColumn('file', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('plan_versions_key', ['planId', 'seq'])
    .execute();
