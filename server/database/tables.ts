import type { Kysely } from 'kysely';

/**
 * Each folder adds its own, in its `tables.ts`. Times are ISO text in UTC, flags are 0 or 1 and JSON is text, so that
 * both databases give back the same values.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Tables {}

export type Database = Kysely<Tables>;
