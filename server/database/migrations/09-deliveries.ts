import type { Migration } from '@server/database/migration';

export const deliveries: Migration = async (db) => {
  await db.schema.alterTable('alerts').addColumn('deliveries', 'text').execute();
  await db.schema.alterTable('voices').addColumn('spoken', 'text').execute();
};
