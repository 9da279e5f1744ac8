import { join } from 'node:path';
import { writeSnapshot } from '@server/backup/snapshot';
import { hasFile, withStore } from '@server/database/open';
import { errorText, Failure } from '@server/failure';
import { VERSION } from '@server/version';
import { dataLocation, type DataOptions } from './data-location';
import { EXIT, type Exit } from './exit';

/** What an installer runs before it lets a new version stay. A failure leaves the data as the old version knew it. */
export async function upgrade(options: DataOptions): Promise<Exit> {
  const location = dataLocation(options);
  const { dataDir, databaseUrl } = location;
  if (databaseUrl) {
    console.log(
      'No backup was made: the data is in PostgreSQL, and was left alone. Back it up now, with pg_dump or the old version. Once this version has opened it, even for "backup", the old one may refuse it.',
    );
    return EXIT.success;
  }

  const time = new Date().toISOString().replace(/[:.]/g, '');
  const file = join(dataDir, 'upgrades', `${time}-before-${VERSION}.sqlite`);
  try {
    if (!(await hasFile(location))) {
      console.log(`There is no data in ${dataDir} yet.`);
      return EXIT.success;
    }
    await writeSnapshot(dataDir, file);
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `The data in ${dataDir} cannot be backed up (${errorText(error)}), so it was not upgraded: make space there or, if it is damaged, move the folder aside and restore a backup.`,
    );
  }
  await withStore(location, {}, () => Promise.resolve());
  console.log(`Backed the data up to ${file}, and brought it up to ${VERSION}.`);
  return EXIT.success;
}
