import type { Migration } from '@server/database/migration';

export const underWay: Migration = async (db) => {
  await db.schema.alterTable('alerts').addColumn('underWay', 'integer').execute();
  await db.schema.createIndex('alerts_under_way').on('alerts').column('underWay').execute();
};
