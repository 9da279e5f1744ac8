import type { Migration } from '@server/database/migration';

export const approvals: Migration = () => Promise.resolve();
