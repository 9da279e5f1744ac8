import type { Migration } from '@server/database/migration';

export const training: Migration = () => Promise.resolve();
