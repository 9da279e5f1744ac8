import type { Migration } from '@server/database/migration';

export const plans: Migration = () => Promise.resolve();
