import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { withStore, type DatabaseLocation } from '@server/database/open';
import type { Store } from '@server/database/store';
import { Failure } from '@server/failure';

export interface DataOptions {
  data?: string;
}

export function dataLocation({ data }: DataOptions): DatabaseLocation {
  // As from a variable that is not set, which would otherwise mean whichever folder is the current one.
  if (data === '') throw new Failure('--data is empty: name a folder, or leave the option out.');
  return {
    dataDir: resolve(data ?? envPaths('eas-studio', { suffix: '' }).data),
    databaseUrl: process.env.DATABASE_URL,
  };
}

export function withExistingStore<Value>(options: DataOptions, use: (store: Store) => Promise<Value>): Promise<Value> {
  return withStore(dataLocation(options), { existing: true }, use);
}
