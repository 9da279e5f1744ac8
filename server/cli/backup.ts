import { restoreBackup } from '@server/backup/restore-backup';
import { writeBackup } from '@server/backup/write-backup';
import { describeLocation } from '@server/database/open';
import { Failure } from '@server/failure';
import { readHead } from '@server/log/head';
import { dataLocation, withExistingStore, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';
import { verifyLogCommand } from './verify-log';

/** Ctrl-C ends a copy by the way that tidies up, since its working files hold the keys. */
function interruption(): AbortSignal {
  const stop = new AbortController();
  const stopped = new Failure('Stopped before the end, so nothing was copied.');
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort(stopped));
  return stop.signal;
}

export async function backup(file: string, options: DataOptions): Promise<Exit> {
  const where = describeLocation(dataLocation(options));
  const { seq } = await withExistingStore(options, async (store) => {
    await writeBackup(store, file, interruption());
    return readHead(store);
  });
  console.log(
    `Wrote ${file} from ${where}. It holds the signing keys and password hashes: guard it as you would them.`,
  );
  if (seq === 0)
    console.error(`The studio in ${where} has not been set up, so the backup is empty. Is it the right one?`);
  return EXIT.success;
}

export async function restore(file: string, options: DataOptions): Promise<Exit> {
  const location = dataLocation(options);
  await restoreBackup(file, location, interruption());
  console.log(`Restored ${file} into ${describeLocation(location)}.`);
  return verifyLogCommand(options);
}
