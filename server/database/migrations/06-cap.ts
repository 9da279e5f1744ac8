import type { Migration } from '@server/database/migration';

export const cap: Migration = () => Promise.resolve();
