import { restoreBackup, writeBackup } from '@server/backup/backup-file';
import { openStore } from '@server/database/open';
import { Failure } from '@server/failure';
import { dataLocation, withExistingStore, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';
import { fileFailure } from './read-input';
import { verifyLogCommand } from './verify-log';

function naming(file: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof Failure ? error : fileFailure(file, error);
  };
}

export async function backup(file: string, options: DataOptions): Promise<Exit> {
  await withExistingStore(options, (store) => writeBackup(store, file).catch(naming(file)));
  console.log(`Wrote ${file}. It holds the signing keys and password hashes: keep it as you would keep them.`);
  return EXIT.success;
}

export async function restore(file: string, options: DataOptions): Promise<Exit> {
  const store = await openStore(dataLocation(options));
  await restoreBackup(file, store)
    .catch(naming(file))
    .finally(() => store.db.destroy());
  console.log(`Restored ${file}.`);
  return verifyLogCommand(options);
}
