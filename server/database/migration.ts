import type { Kysely } from 'kysely';
import type { Store } from './store';

/** Once released, a migration never changes: add another. */
export type Migration = (db: Kysely<unknown>, dialect: Store['dialect']) => Promise<void>;
