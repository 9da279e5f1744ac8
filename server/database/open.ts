import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Kysely } from 'kysely';
import { errorCode, errorText, Failure } from '@server/failure';
import { databaseFault } from './faults';
import { migrate } from './migrate';
import { LONGEST_SILENCE_MS, postgresDialect } from './postgres';
import { SQLITE_FILE, sqliteDialect } from './sqlite';
import type { Store } from './store';

export interface DatabaseLocation {
  dataDir: string;
  /** A PostgreSQL URL. Without one, the database is a SQLite file in `dataDir`. */
  databaseUrl?: string | undefined;
}

export function describeLocation({ dataDir, databaseUrl }: DatabaseLocation): string {
  return databaseUrl ? 'PostgreSQL' : dataDir;
}

/** Says what is wrong with the database at a location, and what to do about it. */
function locationFailure(location: DatabaseLocation, error: unknown): Failure {
  const [where, cause] = [describeLocation(location), errorText(error)];
  const sentence = (): string => {
    if (databaseFault(error) === 'damaged') {
      return `The database in ${where} is damaged (${cause}): keep it under another name, then restore a backup.`;
    }
    if (location.databaseUrl) return `PostgreSQL cannot be used (${cause}): check that server, and DATABASE_URL.`;
    const advice = ['EEXIST', 'ENOTDIR'].includes(errorCode(error) ?? '')
      ? '(a file is in its way): name another'
      : `(${cause}): give it space and make it and its files writable, or name another`;
    return `The data folder ${where} cannot be used ${advice} with --data.`;
  };
  return new Failure(sentence(), { cause: error });
}

/** For a `catch`: a fault of the database becomes one sentence, and a bug stays as it is. */
export function explainFault(location: DatabaseLocation): (error: unknown) => never {
  return (error) => {
    throw databaseFault(error) ? locationFailure(location, error) : error;
  };
}

async function connect({ dataDir, databaseUrl }: DatabaseLocation, silenceMs: number): Promise<Store> {
  return {
    db: new Kysely({ dialect: await (databaseUrl ? postgresDialect(databaseUrl, silenceMs) : sqliteDialect(dataDir)) }),
    dialect: databaseUrl ? 'postgres' : 'sqlite',
    dataDir,
    now: () => new Date(),
    onLogged: () => undefined,
  };
}

export async function hasFile({ dataDir }: DatabaseLocation): Promise<boolean> {
  try {
    return (await stat(join(dataDir, SQLITE_FILE))).size > 0;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return false;
    throw error;
  }
}

async function hasTables({ db }: Store): Promise<boolean> {
  return (await db.introspection.getTables()).some(({ name }) => name === 'log_head');
}

/** A migration takes as long as it takes, so on PostgreSQL it has a connection of its own that may be silent. */
async function migrateUnhurried(location: DatabaseLocation): Promise<void> {
  const store = await connect(location, 0);
  await migrate(store).finally(() => store.db.destroy());
}

export interface Opening {
  /** Makes no new studio. A mistyped place must not pass for an empty studio with nothing wrong in it. */
  existing?: boolean;
  silenceMs?: number;
}

/** Opens the database and brings its tables up to date. */
export async function openStore(
  location: DatabaseLocation,
  { existing = false, silenceMs = LONGEST_SILENCE_MS }: Opening = {},
): Promise<Store> {
  const advice = location.databaseUrl ? 'check DATABASE_URL' : 'name its folder with --data';
  const noStudio = new Failure(`There is no studio in ${describeLocation(location)}: ${advice}.`);
  let store: Store | undefined;
  try {
    if (existing && !location.databaseUrl && !(await hasFile(location))) throw noStudio;
    store = await connect(location, silenceMs);
    // Asked even of a new studio, so that a silent PostgreSQL is given up on before a migration waits for it.
    const isNew = !(await hasTables(store));
    if (existing && isNew) throw noStudio;
    await (store.dialect === 'sqlite' ? migrate(store) : migrateUnhurried(location));
    return store;
  } catch (error) {
    await store?.db.destroy();
    throw error instanceof Failure ? error : locationFailure(location, error);
  }
}

/** Opens the database for one piece of work. */
export async function withStore<Value>(
  location: DatabaseLocation,
  opening: Opening,
  use: (store: Store) => Promise<Value>,
): Promise<Value> {
  const store = await openStore(location, opening);
  return use(store)
    .catch(explainFault(location))
    .finally(() => store.db.destroy());
}
