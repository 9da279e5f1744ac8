import type { Migration } from '@server/database/migration';

export const alerts: Migration = async (db) => {
  const columns = ['mode', 'plan', 'event', 'issuedAt', 'expiresAt', 'status', 'state', 'release'];
  await columns
    .reduce(
      (table, name) => table.addColumn(name, 'text', (column) => column.notNull()),
      db.schema
        .createTable('alerts')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id'))
        .addColumn('idempotencyKey', 'text', (column) => column.notNull().unique())
        .addColumn('voiceId', 'text')
        .addColumn('dueAt', 'text'),
    )
    .execute();
  await db.schema.createIndex('alerts_in_force').on('alerts').columns(['mode', 'plan', 'expiresAt']).execute();
  await db.schema.createIndex('alerts_by_agency').on('alerts').columns(['agencyId', 'mode', 'issuedAt']).execute();
  await db.schema.createIndex('alerts_by_status').on('alerts').columns(['agencyId', 'mode', 'status']).execute();
  await db.schema.createIndex('alerts_by_voice').on('alerts').column('voiceId').execute();
  await db.schema.createIndex('alerts_due').on('alerts').column('dueAt').execute();

  await db.schema
    .createTable('draft_modes')
    .addColumn('draftId', 'text', (column) => column.primaryKey())
    .addColumn('mode', 'text', (column) => column.notNull())
    .execute();
};
