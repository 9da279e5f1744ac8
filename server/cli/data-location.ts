import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import type { Store } from '@server/context';
import { openStore, SQLITE_FILE, type DatabaseLocation } from '@server/database/open';
import { Failure } from '@server/failure';

export interface DataOptions {
  data?: string;
}

export function dataLocation({ data }: DataOptions): DatabaseLocation {
  return {
    dataDir: resolve(data ?? envPaths('eas-studio', { suffix: '' }).data),
    databaseUrl: process.env.DATABASE_URL,
  };
}

/** Opens a studio that exists already. A mistyped folder must not pass for an empty studio with nothing wrong in it. */
export async function withExistingStore<Value>(
  options: DataOptions,
  use: (store: Store) => Promise<Value>,
): Promise<Value> {
  const location = dataLocation(options);
  if (!location.databaseUrl && !existsSync(join(location.dataDir, SQLITE_FILE))) {
    throw new Failure(`There is no studio in ${location.dataDir}: name its folder with --data.`);
  }
  const store = await openStore(location);
  try {
    return await use(store);
  } finally {
    await store.db.destroy();
  }
}
