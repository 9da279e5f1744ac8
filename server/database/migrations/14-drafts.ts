import type { Migration } from '@server/database/migration';

export const drafts: Migration = async (db) => {
  await db.schema
    .createTable('draft_shelves')
    .addColumn('personId', 'text', (column) => column.notNull())
    .addColumn('mode', 'text', (column) => column.notNull())
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('shelf', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('draft_shelves_key', ['personId', 'mode'])
    .execute();

  await db.schema
    .createTable('sent_drafts')
    .addColumn('sentAs', 'text', (column) => column.primaryKey())
    .addColumn('draftId', 'text', (column) => column.notNull())
    .addColumn('personId', 'text', (column) => column.notNull())
    .addColumn('sessionId', 'text', (column) => column.notNull())
    .addColumn('content', 'text', (column) => column.notNull())
    .execute();
  await db.schema.createIndex('sent_drafts_by_draft').on('sent_drafts').column('draftId').execute();
};
