import type { Migration } from '@server/database/migration';

export const heard: Migration = async (db) => {
  await ['firstId', 'header', 'heardAt', 'lastHeardAt', 'expiresAt', 'origin']
    .reduce(
      (table, name) => table.addColumn(name, 'text', (column) => column.notNull()),
      db.schema
        .createTable('heard_alerts')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id'))
        .addColumn('alertId', 'text')
        .addColumn('cleanBursts', 'integer', (column) => column.notNull())
        .addColumn('ended', 'integer', (column) => column.notNull()),
    )
    .execute();
  for (const column of ['heardAt', 'lastHeardAt', 'origin', 'firstId']) {
    await db.schema
      .createIndex(`heard_by_${column.toLowerCase()}`)
      .on('heard_alerts')
      .columns(['agencyId', column])
      .execute();
  }

  await ['name', 'status', 'wiring', 'firstAt', 'reportedAt', 'silentSince']
    .reduce(
      (table, name) => table.addColumn(name, 'text', (column) => column.notNull()),
      db.schema
        .createTable('return_inputs')
        .addColumn('id', 'text', (column) => column.notNull())
        .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id')),
    )
    .addPrimaryKeyConstraint('return_inputs_key', ['agencyId', 'id'])
    .execute();
};
