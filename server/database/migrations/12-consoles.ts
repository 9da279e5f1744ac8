import type { Migration } from '@server/database/migration';

export const consoles: Migration = async (db) => {
  await db.schema
    .createTable('consoles')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('agencyId', 'text', (column) => column.notNull().references('agencies.id'))
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('tokenHash', 'text', (column) => column.notNull().unique())
    .addColumn('pairedAt', 'text', (column) => column.notNull())
    .addColumn('provedAt', 'text')
    .addColumn('seenAt', 'text')
    .addColumn('connectionId', 'text')
    .addColumn('fault', 'text')
    .addColumn('listening', 'integer')
    .execute();

  await db.schema
    .createTable('console_plays')
    .addColumn('alertId', 'text', (column) => column.primaryKey())
    .addColumn('agencyId', 'text', (column) => column.notNull())
    .addColumn('consoleId', 'text')
    .addColumn('beganAt', 'text')
    .addColumn('abortAskedAt', 'text')
    .addColumn('eomAskedAt', 'text')
    .addColumn('eomConsoleId', 'text')
    .execute();
};
