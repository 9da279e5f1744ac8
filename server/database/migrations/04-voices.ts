import type { Migration } from '@server/database/migration';

export const voices: Migration = () => Promise.resolve();
