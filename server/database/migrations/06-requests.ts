import type { Migration } from '@server/database/migration';

export const requests: Migration = () => Promise.resolve();
