import { accountUseSchema } from '@shared/ipaws/account';
import { readAgencies } from '@server/accounts/agencies';
import { verifyLog } from '@server/audit/verify';
import { restoreBackup } from '@server/backup/restore-backup';
import { writeBackup } from '@server/backup/write-backup';
import { describeLocation } from '@server/database/open';
import type { Store } from '@server/database/store';
import { Failure } from '@server/failure';
import { openAccount, readAccount } from '@server/ipaws-account/accounts';
import { dataLocation, withExistingStore, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';
import { describeVerification, verifyLogCommand } from './verify-log';

/** Ctrl-C ends a copy by the way that tidies up, since its working files hold the keys. */
function interruption(): AbortSignal {
  const stop = new AbortController();
  const stopped = new Failure('Stopped before the end, so nothing was copied.');
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort(stopped));
  return stop.signal;
}

export async function backup(file: string, options: DataOptions): Promise<Exit> {
  const where = describeLocation(dataLocation(options));
  const log = await withExistingStore(options, async (store) => {
    await writeBackup(store, file, interruption());
    return verifyLog(store);
  });
  console.log(
    `Wrote ${file} from ${where}. It holds the signing keys and password hashes: guard it as you would them.`,
  );
  // A chain cannot be mended, so to refuse would leave this studio with no backup ever again.
  if (!log.intact) {
    console.error(`The log is broken, in this backup too. ${describeVerification(log)} Keep your earlier backups.`);
    return EXIT.notAllowed;
  }
  if (log.head.seq === 0)
    console.error(`The studio in ${where} has not been set up, so the backup is empty. Is it the right one?`);
  return EXIT.success;
}

/** A backup lacks the secret that opens IPAWS keys. */
async function nameUnusableKeys(store: Store): Promise<void> {
  for (const { id, name } of await readAgencies(store)) {
    for (const use of accountUseSchema.options) {
      const account = await readAccount(store, { agencyId: id, use });
      const open = account && (await openAccount(store, { agencyId: id, use }, account));
      if (open?.ok === false) console.error(`${name}, ${use} account: ${open.reason}`);
    }
  }
}

/** An intact log can still be an old one, in which an alert that was since ended is in force. */
async function sayWhereItEnds({ db }: Store): Promise<void> {
  const newest = await db.selectFrom('log').select('at').orderBy('seq', 'desc').limit(1).executeTakeFirst();
  if (newest) console.log(`Its log ends at ${newest.at}. Whatever was sent, ended or changed after that is not in it.`);
}

export async function restore(file: string, options: DataOptions): Promise<Exit> {
  const location = dataLocation(options);
  await restoreBackup(file, location, interruption());
  console.log(`Restored ${file} into ${describeLocation(location)}.`);
  await withExistingStore(options, (store) => sayWhereItEnds(store).then(() => nameUnusableKeys(store)));
  return verifyLogCommand(options);
}
