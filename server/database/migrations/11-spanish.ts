import type { Migration } from '@server/database/migration';

export const spanish: Migration = async (db) => {
  await db.schema.alterTable('voices').addColumn('spanishFrom', 'integer').execute();
  await db.schema.alterTable('voices').addColumn('spanishTo', 'integer').execute();
};
